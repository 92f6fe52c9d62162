//! All that tells a search where to try, and where not.

use alloc::vec::Vec;

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::{self as formats, Anchor, Before, Filters, Prefilter, Probes};

use super::bytes::{Extent, add_all, encodings, first_bytes, leading};
use super::factor::{Context, Factor, rate};
use super::grams::grams;
use super::prefilter::{Coverage, prefilter};
use super::program::add_firsts;
use crate::bytes::Bytes;
use crate::construction::Classes;
use crate::construction::{Alphabet, ClassId, Expr, Symbols};
use crate::encode::Arena;

/// A factor that is commoner than this seldom rules anything out.
const RARE_REQUIRED: f64 = 0.02;

/// A shorter run is found by probes.
const SHORTEST_RUN: usize = 9;

/// Buckets tell this many alternatives apart well enough.
const FEWEST_HASHED: usize = 24;

/// A pattern that is anchored at the start looks for a factor only if that can be further in than this.
const FAR_INSIDE: usize = 16;

/// The filters that pass every start.
pub(super) fn none(is_text: bool) -> Filters<'static> {
    let first_set = Bytes::matching(|byte| !is_text || byte & 0xC0 != 0x80).encoded();
    Filters { factor: None, lead: 0, required: &[], first_set, leading_run: None, never_after: None }
}

pub(super) fn filters<'a>(
    expr: &Expr,
    symbols: Symbols,
    anchor: Anchor,
    is_text: bool,
    arena: &'a Arena,
) -> Filters<'a> {
    let (mut filters, parts) = (none(is_text), expr.sequence());
    let mut factors = Factor::all(&parts, symbols);
    match anchor {
        Anchor::End => return filters,
        Anchor::Start => {
            // Unless almost any text can come before a factor, an attempt fails sooner than a look for it.
            factors.retain(|factor| rate(&factor.before.bytes) > 0.5);
            let mut required = required(expr, &parts, factors, symbols, arena);
            required.truncate(1);
            required.retain(|factor| {
                factor.before.most > FAR_INSIDE && !matches!(factor.prefilter.first, Probes::Run(_))
            });
            return Filters { required: arena.list(&required), ..filters };
        }
        Anchor::None => {}
    }
    let list =
        parts.iter().position(|part| matches!(part, Expr::Union(choices) if choices.len() >= FEWEST_HASHED));
    let hashed = list.and_then(|index| hashed(&parts, index, symbols, arena));
    let is_better = |best: &&Factor| {
        hashed.as_ref().is_none_or(|(_, rate)| best.rate < *rate && best.alternatives.len() < FEWEST_HASHED)
    };
    filters.factor = match Factor::best(factors.iter().filter(is_better)).cloned() {
        Some(best) => {
            factors.retain(|other| {
                other.part.abs_diff(best.part) > 16 || !overlap(&parts, &best, other, symbols)
            });
            encoded(&best, Coverage::Useful, arena)
        }
        None => hashed.map(|(factor, _)| factor),
    };
    if let Some(first) = first_bytes(expr, symbols) {
        filters.first_set = first.encoded();
    }
    if let Some(Expr::Repeat { body, max: None, .. }) = parts.first()
        && let Expr::Set(set) = &**body
    {
        filters.leading_run =
            encodings(set, symbols).first().filter(|bytes| bytes.len() == 1).map(|bytes| bytes[0].encoded());
    }
    Filters { required: arena.list(&required(expr, &parts, factors, symbols, arena)), ..filters }
}

/// The two rarest of `factors`, and the rarest long run.
fn required<'a>(
    expr: &Expr,
    parts: &[&Expr],
    mut factors: Vec<Factor>,
    symbols: Symbols,
    arena: &'a Arena,
) -> Vec<formats::Factor<'a>> {
    let mut required = Vec::new();
    factors.retain(|factor| factor.rate < RARE_REQUIRED);
    while required.len() < Filters::MOST_REQUIRED - 1
        && let Some(factor) = factors.iter().min_by(|a, b| a.rate.total_cmp(&b.rate)).cloned()
    {
        required.extend(encoded(&factor, Coverage::Useful, arena));
        factors.retain(|other| !overlap(parts, &factor, other, symbols));
    }
    required.extend(rarest_run(expr, parts, symbols));
    required
}

fn encoded<'a>(factor: &Factor, coverage: Coverage, arena: &'a Arena) -> Option<formats::Factor<'a>> {
    Some(formats::Factor { prefilter: prefilter(factor, coverage, arena)?, before: before(&factor.before) })
}

/// The bytes after which the assertion at the start of `expr` fails. `expr` has classes for symbols.
pub(super) fn never_after(expr: &Expr, classes: &Classes, is_text: bool) -> Option<ByteSet> {
    let (alphabet, mut firsts) = (&classes.alphabet, Vec::new());
    let Expr::Assert(condition) = expr.sequence().first()? else { return None };
    if add_firsts(expr, &mut firsts) {
        return None;
    }
    let ahead = firsts.iter().fold(0, |kinds, &class| kinds | alphabet.kinds[class as usize].ahead.bit());
    bytes_of_classes(alphabet, is_text, |class| {
        condition.ahead(alphabet.kinds[class.index()].behind) & ahead == 0
    })
}

/// The bytes that can only be part of a symbol whose class passes `test`, if there are any.
pub(super) fn bytes_of_classes(
    alphabet: &Alphabet,
    is_text: bool,
    test: impl Fn(ClassId) -> bool,
) -> Option<ByteSet> {
    let (mut bytes, mut has_every_wide) = (Bytes::default(), is_text || alphabet.symbols == Symbols::Chars);
    let narrow = if alphabet.symbols == Symbols::Bytes { 0xFF } else { 0x7F };
    let passes: Vec<_> = alphabet.classes().map(test).collect();
    for (first, last, class) in alphabet.runs_in(0, alphabet.symbols.last()) {
        if passes[class.index()] && first <= narrow {
            bytes.insert(first as u8, last.min(narrow) as u8);
        }
        has_every_wide &= passes[class.index()] || last <= narrow;
    }
    if has_every_wide && narrow == 0x7F {
        bytes.insert(0x80, 0xFF);
    }
    (bytes.count() > 0).then(|| bytes.encoded())
}

fn before(context: &Context) -> Before {
    Before {
        least: context.extent.least.min(u32::MAX as usize / 4),
        most: context.extent.most.filter(|&most| most < u32::MAX as usize / 4).unwrap_or(usize::MAX),
        set: context.bytes.encoded(),
        is_run: context.loose_parts <= 1,
    }
}

/// Whether one of two factors starts among the bytes of the other.
fn overlap(parts: &[&Expr], a: &Factor, b: &Factor, symbols: Symbols) -> bool {
    let (first, last) = if a.part <= b.part { (a, b) } else { (b, a) };
    let between = Extent::of_sequence(&parts[first.part..last.part], symbols);
    between.most.is_some_and(|most| most < first.alternatives[0].len().max(1))
}

/// A prefilter for the list of words that is the part with this `index`, and about how often it passes.
fn hashed<'a>(
    parts: &[&Expr],
    index: usize,
    symbols: Symbols,
    arena: &'a Arena,
) -> Option<(formats::Factor<'a>, f64)> {
    let mut before = Context::start();
    parts[..index].iter().for_each(|part| before.pass(part, symbols));
    let bytes = leading(&parts[index..], symbols, &mut { 1 << 20 }).filter(|bytes| bytes.len() >= 2)?;
    let grams = grams(&parts[index..], bytes.len(), symbols, arena)?;
    let count: u32 = grams.bits.iter().map(|byte| byte.count_ones()).sum();
    // Hashing takes time even where nothing passes.
    let rate = (0..bytes.len()).fold(f64::from(count), |rate, _| rate * 0.06) + 1e-3;
    let factor = Factor { alternatives: [bytes].into(), before, rate: 0.0, part: index };
    let mut factor = encoded(&factor, Coverage::All, arena)?;
    factor.prefilter.grams = Some(grams);
    Some((factor, rate))
}

/// The least likely of the long runs that every match holds: one of its parts, or all of it.
fn rarest_run(expr: &Expr, parts: &[&Expr], symbols: Symbols) -> Option<formats::Factor<'static>> {
    let run = |part: &Expr, context: Context| {
        let (len, mut bytes) = (Extent::of(part, symbols).least.min(u16::MAX.into()), Bytes::default());
        (len >= SHORTEST_RUN).then(|| add_all(part, symbols, &mut bytes))?;
        // Lines end, so a run of nearly any byte is rare if it is long.
        let rate = rate(&bytes).min(if bytes.has(b'\n') { 1.0 } else { 0.985 });
        let odds = (0..len.min(300)).fold(1.0, |odds, _| odds * rate);
        (odds < 0.1).then_some((odds, len, bytes, context))
    };
    let (mut runs, mut context) = (Vec::from_iter(run(expr, Context::start())), Context::start());
    for part in parts.iter().take(if parts.len() > 1 { 100 } else { 0 }) {
        runs.extend(run(part, context));
        context.pass(part, symbols);
    }
    let (_, len, bytes, context) = runs.into_iter().min_by(|a, b| a.0.total_cmp(&b.0))?;
    let prefilter =
        Prefilter { first: Probes::Run(bytes.encoded()), second: &[], grams: None, reach: 0, len };
    Some(formats::Factor { prefilter, before: before(&context) })
}
