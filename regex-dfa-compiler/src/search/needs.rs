//! All that tells a search where to try, and where not.

use alloc::vec::Vec;

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::{Anchor, Before, Need, Prefilter, Sought};

use super::bytes::{Extent, add_all, encodings, first_bytes, leading};
use super::factor::{Context, Factor, rate};
use super::grams::grams;
use super::prefilter::{one_value, prefilter};
use super::program::add_firsts;
use crate::bytes::Bytes;
use crate::construction::Classes;
use crate::construction::{Alphabet, ClassId, Expr, Symbols};
use crate::encode::Arena;

/// A factor that is commoner than this seldom rules anything out.
const RARE_NEED: f64 = 0.02;

/// A shorter run is found by probes.
const SHORTEST_RUN: usize = 9;

/// Buckets tell this many alternatives apart well enough.
const FEWEST_HASHED: usize = 24;

/// A factor in a look-behind is of no use further from the match, or with more starts to try after it.
const LONGEST_LEAD: usize = 4096;
const WIDEST_SPREAD: usize = 64;

/// Each field is one of the `Searcher`.
#[derive(Clone, Copy)]
pub(super) struct Filters<'a> {
    pub prefilter: Option<Prefilter<'a>>,
    pub before: Before,
    pub lead: usize,
    pub is_exact: bool,
    pub literal: &'a [u8],
    pub needs: &'a [Need<'a>],
    pub first_set: ByteSet,
    pub head: Option<ByteSet>,
}

impl<'a> Filters<'a> {
    pub(super) fn none(is_text: bool) -> Self {
        let first_set = Bytes::matching(|byte| !is_text || byte & 0xC0 != 0x80).encoded();
        Self {
            prefilter: None,
            before: before(&Context::start()),
            lead: 0,
            is_exact: false,
            literal: &[],
            needs: &[],
            first_set,
            head: None,
        }
    }

    pub(super) fn new(
        expr: &Expr,
        symbols: Symbols,
        anchor: Anchor,
        is_text: bool,
        arena: &'a Arena,
    ) -> Self {
        let (mut filters, parts) = (Self::none(is_text), expr.sequence());
        let mut factors = Factor::all(&parts, symbols);
        let list = parts
            .iter()
            .position(|part| matches!(part, Expr::Union(choices) if choices.len() >= FEWEST_HASHED));
        let hashed = list.and_then(|index| hashed(&parts, index, symbols, arena));
        let is_better = |best: &&Factor| {
            hashed
                .as_ref()
                .is_none_or(|hashed| best.rate < hashed.2 && best.alternatives.len() < FEWEST_HASHED)
        };
        let best = Factor::best(factors.iter().filter(is_better)).cloned();
        if let Anchor::None | Anchor::End = anchor {
            if let Some(best) = &best {
                filters.literal = literal(&parts, symbols).map_or(&[], |bytes| arena.list(&bytes));
                filters.is_exact = filters.literal.is_empty() && is_product(expr, best, symbols);
                (filters.prefilter, filters.before) =
                    (prefilter(best, filters.is_exact, arena), before(&best.before));
                factors.retain(|other| {
                    other.part.abs_diff(best.part) > 16 || !overlap(&parts, best, other, symbols)
                });
            } else if let Some((prefilter, context, _)) = hashed {
                (filters.prefilter, filters.before) = (Some(prefilter), before(&context));
            }
            if let Some(first) = first_bytes(expr, symbols) {
                filters.first_set = first.encoded();
            }
            if let Some(Expr::Repeat { body, max: None, .. }) = parts.first()
                && let Expr::Set(set) = &**body
            {
                filters.head = encodings(set, symbols)
                    .first()
                    .filter(|bytes| bytes.len() == 1)
                    .map(|bytes| bytes[0].encoded());
            }
        }
        if let (Some(prefilter), [_, ..]) = (&mut filters.prefilter, filters.literal) {
            // The comparison is quicker than further probes.
            prefilter.lone = 0;
            return filters;
        }
        let mut needs = Vec::new();
        factors.retain(|factor| factor.rate < RARE_NEED && !filters.is_exact);
        while let Some(factor) =
            factors.iter().min_by(|a, b| a.rate.total_cmp(&b.rate)).filter(|_| needs.len() < 2).cloned()
        {
            needs.extend(
                prefilter(&factor, false, arena)
                    .map(|found| Need { sought: Sought::Factor(found), before: before(&factor.before) }),
            );
            factors.retain(|other| !overlap(&parts, &factor, other, symbols));
        }
        needs.extend(rarest_run(expr, &parts, symbols));
        Self { needs: arena.list(&needs), ..filters }
    }

    /// The filters for a pattern with look-around. Its matches start with one of `relaxed`, and come after one
    /// of `behind`.
    pub(super) fn around(
        relaxed: &Expr,
        behind: Option<Expr>,
        symbols: Symbols,
        anchor: Anchor,
        is_text: bool,
        arena: &'a Arena,
    ) -> Self {
        let filters =
            Self { is_exact: false, literal: &[], ..Self::new(relaxed, symbols, anchor, is_text, arena) };
        let with_lead = || {
            let behind = behind.filter(|_| anchor == Anchor::None && filters.prefilter.is_some())?;
            let mut parts = behind.sequence();
            let unbounded = parts.iter().rposition(|part| Extent::of(part, symbols).most.is_none());
            parts.drain(..unbounded.map_or(0, |last| last + 1));
            let len = Extent::of_sequence(&parts, symbols);
            let inside = parts.len();
            parts.extend(relaxed.sequence());
            let factors = Factor::all(&parts, symbols);
            let best = Factor::best(&factors).filter(|best| best.part < inside)?;
            // A match starts `lead` bytes after the factor, or up to `spread` sooner.
            let offset = best.before.extent;
            let lead = len.most?.checked_sub(offset.least).filter(|&lead| lead <= LONGEST_LEAD)?;
            let spread = (len.most? - len.least).saturating_add(offset.most? - offset.least);
            (spread <= WIDEST_SPREAD).then_some(Self {
                prefilter: Some(prefilter(best, false, arena)?),
                before: Before { least: 0, most: spread, set: Bytes::ALL.encoded(), is_run: true },
                lead,
                ..filters
            })
        };
        with_lead().unwrap_or(filters)
    }
}

/// The bytes after which the assertion at the start of `expr` fails. `expr` has classes for symbols.
pub(super) fn barred(expr: &Expr, classes: &Classes, is_text: bool) -> Option<ByteSet> {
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
) -> Option<(Prefilter<'a>, Context, f64)> {
    let mut before = Context::start();
    parts[..index].iter().for_each(|part| before.pass(part, symbols));
    let bytes = leading(&parts[index..], symbols, &mut { 1 << 20 }).filter(|bytes| bytes.len() >= 2)?;
    let grams = grams(&parts[index..], bytes.len(), symbols, arena)?;
    let count: u32 = grams.bits.iter().map(|byte| byte.count_ones()).sum();
    // Hashing takes time even where nothing passes.
    let rate = (0..bytes.len()).fold(f64::from(count), |rate, _| rate * 0.06) + 1e-3;
    let factor = Factor { alternatives: [bytes].into(), before, rate: 0.0, part: index };
    Some((Prefilter { grams: Some(grams), ..prefilter(&factor, true, arena)? }, before, rate))
}

/// The form of `Searcher::literal`, if the `parts` have one.
fn literal(parts: &[&Expr], symbols: Symbols) -> Option<Vec<u8>> {
    let mut values = Vec::new();
    for part in parts {
        let Expr::Set(set) = part else { return None };
        let [only] = &encodings(set, symbols)[..] else { return None };
        (only.iter().filter(|bytes| bytes.count() > 1).count() <= 1).then_some(())?;
        values.extend(only.iter().map(one_value).collect::<Option<Vec<_>>>()?);
    }
    (values.len() >= 8).then(|| (0..2).flat_map(|half| values.iter().map(move |value| value[half])).collect())
}

/// Whether `expr` is the one alternative of `factor`: bytes from sets that do not depend on each other.
fn is_product(expr: &Expr, factor: &Factor, symbols: Symbols) -> bool {
    let is_dependent = |part: &Expr| match part {
        Expr::Set(set) => match &encodings(set, symbols)[..] {
            [only] => only.len() > 1 && !matches!(set.ranges(), [(first, last)] if first == last),
            _ => true,
        },
        Expr::Union(_) | Expr::Assert(_) => true,
        _ => false,
    };
    matches!(&factor.alternatives[..], [only] if Extent::of(expr, symbols).fixed() == Some(only.len()))
        && !expr.any(&is_dependent)
}

/// The least likely of the long runs that every match holds: one of its parts, or all of it.
fn rarest_run(expr: &Expr, parts: &[&Expr], symbols: Symbols) -> Option<Need<'static>> {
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
    Some(Need { sought: Sought::Run { set: bytes.encoded(), len }, before: before(&context) })
}
