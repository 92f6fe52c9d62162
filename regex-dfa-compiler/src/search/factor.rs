//! Choosing the rarest few bytes that every match holds.

use alloc::vec;
use alloc::vec::Vec;

use super::bytes::{Extent, add_all, encodings, leading};
use crate::bytes::Bytes;
use crate::construction::{Expr, Symbols};

/// How many parts of a sequence are tried as the start of a factor.
const MOST_STARTS: usize = 400;
const MOST_ALTERNATIVES: usize = 64;

/// What it costs to test sets or buckets and not bytes, as a rate of false places.
const SLOWER_PROBES: f64 = 4e-4;

/// What a match holds before some place.
#[derive(Clone, Copy, Debug)]
pub(super) struct Context {
    pub extent: Extent,
    pub bytes: Bytes,
    /// How many of its parts vary in length.
    pub loose_parts: usize,
}

impl Context {
    pub(super) fn start() -> Self {
        Self { extent: Extent::ZERO, bytes: Bytes::default(), loose_parts: 0 }
    }

    pub(super) fn pass(&mut self, part: &Expr, symbols: Symbols) {
        let extent = Extent::of(part, symbols);
        let is_one_class = matches!(part, Expr::Repeat { body, .. } if matches!(**body, Expr::Set(_)));
        self.loose_parts += if extent.fixed().is_some() {
            usize::from(self.loose_parts > 0 && extent.least > 0)
        } else if is_one_class {
            1
        } else {
            2
        };
        self.extent = self.extent.then(extent);
        add_all(part, symbols, &mut self.bytes);
    }
}

/// Every match holds one of the alternatives.
#[derive(Clone, Debug)]
pub(super) struct Factor {
    pub alternatives: Vec<Vec<Bytes>>,
    pub before: Context,
    /// About how often it occurs, for each byte of text.
    pub rate: f64,
    /// The index of the part of the pattern in which it starts.
    pub part: usize,
}

/// About how often a byte of text is in `bytes`. The figures are a rough model of English prose, in
/// which a pattern that asks for another script is taken to be searching that script.
pub(super) fn rate(bytes: &Bytes) -> f64 {
    const LETTERS: [u8; 26] =
        [62, 11, 20, 33, 95, 17, 15, 48, 52, 1, 6, 31, 20, 52, 59, 13, 1, 45, 49, 70, 23, 8, 18, 1, 16, 1];
    let (mut ascii, mut other) = (0.0_f64, 0.0_f64);
    for byte in bytes.iter() {
        if byte >= 0x80 && (other >= 900.0 || (ascii > 0.0 && other >= 10.0)) {
            break;
        }
        *if byte < 0x80 { &mut ascii } else { &mut other } += match byte {
            b'a'..=b'z' => LETTERS[(byte - b'a') as usize] as f64,
            b'A'..=b'Z' => 0.3 + LETTERS[(byte - b'A') as usize] as f64 / 30.0,
            b' ' => 160.0,
            b'\n' | b'\r' | b',' | b'.' => 15.0,
            b'0'..=b'9' | b'"' | b'\'' | b'-' | b'_' | b':' | b'/' | b'(' | b')' | b'=' | b'\t' | b';' => 4.0,
            ..0x80 => 0.5,
            0x90..0xB0 => 6.0,
            0x80..0xC0 => 18.0,
            0xC0..0xE0 => 200.0,
            _ => 50.0,
        };
    }
    ((ascii + other.min(if ascii > 0.0 { 10.0 } else { 900.0 })) / 1000.0).min(1.0)
}

/// Neighbouring bytes are far from independent, so each further one counts for less, and a repeated
/// one for little.
pub(super) fn joint_rate(factor: &[Bytes]) -> f64 {
    let (mut rarest, mut repeats) = ([1.0_f64; 8], 1.0);
    for (index, bytes) in factor.iter().enumerate() {
        let mut rate = if index > 0 && factor[index - 1] == *bytes { 1.0 } else { rate(bytes) };
        repeats *= if rate == 1.0 && bytes.count() < 100 { 0.7 } else { 1.0 };
        let mut place = 0;
        while place < rarest.len() {
            if rate < rarest[place] {
                (rate, rarest[place]) = (rarest[place], rate);
            }
            place += 1;
        }
    }
    rarest.iter().enumerate().map(|(index, rate)| rate.max([0.0, 0.05, 0.15][index.min(2)])).product::<f64>()
        * repeats
}

impl Factor {
    /// The factors that start in each of the `parts` of a pattern.
    pub(super) fn all(parts: &[&Expr], symbols: Symbols) -> Vec<Self> {
        Finder { symbols, work: 8000 }.all(parts, &[], Context::start(), 0)
    }

    /// A factor with an unknown distance from the start costs more for each occurrence, and one that is
    /// rare enough gains nothing from being rarer.
    fn cost(&self) -> f64 {
        let Context { extent, bytes, .. } = &self.before;
        let spread = match extent.fixed() {
            Some(_) => 0.0,
            None => (1.0 / (1.0 - rate(bytes)).max(0.08))
                .min(extent.most.map_or(f64::MAX, |most| (most - extent.least) as f64)),
        };
        // Text that is full of one byte would defeat a factor of that byte alone.
        let is_monotone = self.alternatives.iter().any(|bytes| bytes.iter().all(|other| *other == bytes[0]));
        let form = match &self.alternatives[..] {
            [only] if only.iter().any(|bytes| bytes.count() <= 2) => 0.0,
            [_] => 1.0,
            // As quick as sets, and they pass less.
            _ => 0.8,
        };
        (self.rate + 1e-5) * (1.0 + spread / 2.0) * (if is_monotone { 1.5 } else { 1.0 })
            + form * SLOWER_PROBES
    }

    /// The cheapest of `factors`; an earlier one unless a later one is clearly better.
    pub(super) fn best<'a>(factors: impl IntoIterator<Item = &'a Self>) -> Option<&'a Self> {
        let costs = factors.into_iter().map(|factor| (factor.cost(), factor));
        costs.reduce(|best, other| if other.0 < best.0 * 0.9 { other } else { best }).map(|best| best.1)
    }
}

struct Finder {
    symbols: Symbols,
    work: usize,
}

impl Finder {
    /// The factors that start among `parts`, which come after `before` and before `rest`.
    fn all(&mut self, parts: &[&Expr], rest: &[&Expr], mut before: Context, depth: usize) -> Vec<Factor> {
        let (mut found, mut previous) = (Vec::<Factor>::new(), None);
        // A long list would use up the work, and says little.
        let is_small =
            |part: &&Expr| !matches!(part, Expr::Union(choices) if choices.len() > MOST_ALTERNATIVES);
        for index in 0..parts.len().clamp(1, MOST_STARTS) {
            let onward: Vec<_> =
                parts[index..].iter().chain(rest).take(24).copied().take_while(is_small).collect();
            // The rest of a short literal is no rarer than all of it.
            let is_covered = previous.is_some_and(|len| len < 16) || (index % 8 != 0 && previous.is_some());
            let mut len = 0;
            if !is_covered
                && let Some(bytes) =
                    leading(&onward, self.symbols, &mut self.work).filter(|bytes| !bytes.is_empty())
            {
                len = if bytes.iter().all(|set| set.count() <= 2) { bytes.len() } else { 0 };
                found.push(Factor {
                    rate: joint_rate(&bytes),
                    alternatives: vec![bytes],
                    before,
                    part: index,
                });
            }
            let Some(part) = parts.get(index) else { break };
            let inner = match part {
                Expr::Union(choices) if depth < 3 && choices.len() <= MOST_ALTERNATIVES => {
                    self.split(choices, onward.get(1..).unwrap_or_default(), before, depth)
                }
                Expr::Repeat { body, min: 1.., .. } if depth < 3 && !matches!(**body, Expr::Set(_)) => {
                    Factor::best(&self.all(&body.sequence(), &[], before, depth + 1)).cloned()
                }
                _ => None,
            };
            found.extend(inner.map(|factor| Factor { part: index, ..factor }));
            // Many choices leave room only for their first bytes.
            let is_good = |factor: &Factor| factor.alternatives[0].len() >= 3 && factor.rate < 1e-3;
            if self.work == 0 || (depth > 0 && (self.work < 3000 || found.last().is_some_and(is_good))) {
                break;
            }
            let is_one_width = matches!(part, Expr::Set(set) if encodings(set, self.symbols).len() == 1);
            previous =
                if is_covered { previous } else { Some(len).filter(|&len| len > 0) }.filter(|_| is_one_width);
            before.pass(part, self.symbols);
        }
        found
    }

    /// One or more alternatives for each choice.
    fn split(&mut self, choices: &[Expr], rest: &[&Expr], before: Context, depth: usize) -> Option<Factor> {
        let mut all: Option<Factor> = None;
        for choice in choices {
            let one = Factor::best(&self.all(&choice.sequence(), rest, before, depth + 1))?.clone();
            let Some(all) = &mut all else {
                all = Some(one);
                continue;
            };
            all.alternatives.extend(one.alternatives);
            all.before.bytes.add(&one.before.bytes);
            all.before.loose_parts = all.before.loose_parts.max(one.before.loose_parts);
            (all.before.extent, all.rate) = (all.before.extent.or(one.before.extent), all.rate + one.rate);
        }
        all.filter(|all| all.alternatives.len() <= 2 * MOST_ALTERNATIVES)
    }
}
