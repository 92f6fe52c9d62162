//! Choosing the rarest few bytes that every match holds.

use alloc::vec;
use alloc::vec::Vec;

use super::bytes::{Extent, add_all, leading};
use crate::bytes::Bytes;
use crate::construction::{Expr, Symbols};
use crate::sorted::sort_by_key;

/// How many parts of a sequence are tried as the start of a factor.
const MOST_STARTS: usize = 24;
const MOST_ALTERNATIVES: usize = 64;

/// Every match holds one of the alternatives, after some bytes.
#[derive(Clone, Debug)]
pub(super) struct Factor {
    pub alternatives: Vec<Vec<Bytes>>,
    pub before: Extent,
    pub before_set: Bytes,
    /// About how often it occurs, for each byte of text.
    pub rate: f64,
}

/// About how often a byte of text is in `bytes`. The figures are a rough model of English prose, in
/// which a pattern that asks for another script is taken to be searching that script.
pub(super) fn rate(bytes: &Bytes) -> f64 {
    const LETTERS: [u8; 26] =
        [62, 11, 20, 33, 95, 17, 15, 48, 52, 1, 6, 31, 20, 52, 59, 13, 1, 45, 49, 70, 23, 8, 18, 1, 16, 1];
    let (mut ascii, mut other) = (0.0_f64, 0.0_f64);
    for byte in bytes.iter() {
        *if byte.is_ascii() { &mut ascii } else { &mut other } += match byte {
            b'a'..=b'z' => LETTERS[usize::from(byte - b'a')].into(),
            b'A'..=b'Z' => 0.3 + f64::from(LETTERS[usize::from(byte - b'A')]) / 30.0,
            b' ' => 160.0,
            b'\n' | b'\r' | b',' | b'.' => 15.0,
            b'0'..=b'9' | b'"' | b'\'' | b'-' | b'_' | b':' | b'/' | b'(' | b')' | b'=' | b'\t' => 4.0,
            ..0x80 => 0.5,
            0x90..0xB0 => 6.0,
            0x80..0xC0 => 18.0,
            0xC0..0xE0 => 200.0,
            _ => 50.0,
        };
    }
    ((ascii + other.min(if ascii > 0.0 { 10.0 } else { 900.0 })) / 1000.0).min(1.0)
}

/// Neighbouring bytes are far from independent, so each further one counts for less.
fn joint_rate(factor: &[Bytes]) -> f64 {
    let mut rates: Vec<_> = factor.iter().map(rate).collect();
    sort_by_key(&mut rates, |&rate| rate);
    rates.iter().take(8).enumerate().map(|(index, rate)| rate.max([0.0, 0.05, 0.15][index.min(2)])).product()
}

impl Factor {
    /// The cheapest factor of `expr`, if it cannot be empty.
    pub(super) fn best(expr: &Expr, symbols: Symbols) -> Option<Self> {
        let nothing = Self {
            alternatives: Vec::new(),
            before: Extent::ZERO,
            before_set: Bytes([false; 256]),
            rate: 0.0,
        };
        Finder { symbols, work: 6000 }.best(&expr.sequence(), &[], nothing, true)
    }

    /// A factor with an unknown distance from the start costs more for each occurrence, and one
    /// that is rare enough gains nothing from being rarer.
    fn cost(&self) -> f64 {
        let run = 1.0 / (1.0 - rate(&self.before_set)).max(0.015);
        let spread = self.before.most.map_or(run, |most| run.min((most - self.before.least) as f64));
        (self.rate + 1e-5) * (1.0 + spread / 2.0) * if self.alternatives.len() > 1 { 1.5 } else { 1.0 }
    }
}

struct Finder {
    symbols: Symbols,
    work: usize,
}

impl Finder {
    /// The best factor that starts among `parts`, which come after `context` and before `rest`.
    fn best(
        &mut self,
        parts: &[&Expr],
        rest: &[&Expr],
        mut context: Factor,
        may_split: bool,
    ) -> Option<Factor> {
        let mut best: Option<Factor> = None;
        for index in 0..parts.len().clamp(1, MOST_STARTS) {
            let onward: Vec<_> = parts[index..].iter().chain(rest).take(40).copied().collect();
            let whole = leading(&onward, self.symbols, &mut self.work).filter(|bytes| !bytes.is_empty());
            let whole = whole.map(|bytes| Factor {
                rate: joint_rate(&bytes),
                alternatives: vec![bytes],
                ..context.clone()
            });
            let inner = match parts.get(index) {
                Some(Expr::Union(choices)) if may_split && choices.len() <= MOST_ALTERNATIVES => {
                    self.split(choices, &onward[1..], &context)
                }
                Some(Expr::Repeat { body, min: 1.., .. }) if may_split && !matches!(**body, Expr::Set(_)) => {
                    self.best(&body.sequence(), &[], context.clone(), true)
                }
                _ => None,
            };
            for factor in whole.into_iter().chain(inner) {
                if best.as_ref().is_none_or(|best| factor.cost() < best.cost() * 0.9) {
                    best = Some(factor);
                }
            }
            // Many choices leave room only for their first bytes.
            let Some(part) = parts.get(index).filter(|_| self.work > 0 && (may_split || self.work > 3000))
            else {
                break;
            };
            context.before = context.before.then(Extent::of(part, self.symbols));
            add_all(part, self.symbols, &mut context.before_set);
            if !may_split
                && best.as_ref().is_some_and(|best| best.alternatives[0].len() >= 3 && best.rate < 1e-3)
            {
                break;
            }
        }
        best
    }

    /// One alternative for each choice.
    fn split(&mut self, choices: &[Expr], rest: &[&Expr], context: &Factor) -> Option<Factor> {
        let mut all: Option<Factor> = None;
        for choice in choices {
            let one = self.best(&choice.sequence(), rest, context.clone(), false)?;
            let Some(all) = &mut all else {
                all = Some(one);
                continue;
            };
            all.alternatives.extend(one.alternatives);
            all.before_set.add(&one.before_set);
            (all.before, all.rate) = (all.before.or(one.before), all.rate + one.rate);
        }
        all
    }
}
