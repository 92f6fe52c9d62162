//! Factors that begin before the match, in the text that a look-behind requires.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::search::{self as formats, Before, Filters, Prefilter};

use super::bytes::{Extent, encodings, leading};
use super::factor::{Context, Factor, joint_rate, rate};
use super::prefilter::{Coverage, prefilter};
use crate::bytes::Bytes;
use crate::construction::{Expr, SymbolSet, Symbols};
use crate::encode::Arena;

/// A factor in a look-behind is of no use further from the match, or with more starts to try after it.
const LONGEST_LEAD: usize = 4096;
const WIDEST_SPREAD: usize = 64;

/// A class with more ranges and a lower rate, such as the capital letters, is split into [`BLOCKS`].
const SCATTERED_RANGES: usize = 100;
const SCATTERED_RATE: f64 = 0.1;

/// One for each bucket of a prefilter. Greek and Cyrillic have one for each of their first bytes.
const BLOCKS: [u32; 9] = [0, 0x80, 0x380, 0x3C0, 0x400, 0x440, 0x480, 0x800, 0x11_0000];

/// `filters` with a factor that begins inside a look-behind, if one is rarer. Matches start with one of
/// `relaxed`, and come after one of `behind`.
pub(super) fn with_lead<'a>(
    filters: Filters<'a>,
    behind: &Expr,
    relaxed: &Expr,
    symbols: Symbols,
    arena: &'a Arena,
) -> Option<Filters<'a>> {
    let mut parts = behind.sequence();
    let (tail, ahead) = (trailing(&parts, symbols), relaxed.sequence());
    let unbounded = parts.iter().rposition(|part| Extent::of(part, symbols).most.is_none());
    parts.drain(..unbounded.map_or(0, |last| last + 1));
    let (len, inside) = (Extent::of_sequence(&parts, symbols), parts.len());
    parts.extend(&ahead);
    let (across, others) = (across(&tail, &ahead, symbols), Factor::all(&parts, symbols));
    let best = Factor::best(across.iter().chain(&others))?;
    // A match starts `lead` bytes after the factor, or up to `spread` sooner.
    let (lead, spread) = if across.as_ref().is_some_and(|across| core::ptr::eq(across, best)) {
        (tail.len(), 0)
    } else {
        let offset = Some(best.before.extent).filter(|_| best.part < inside)?;
        let lead = len.most?.checked_sub(offset.least).filter(|&lead| lead <= LONGEST_LEAD)?;
        (lead, (len.most? - len.least).saturating_add(offset.most? - offset.least))
    };
    let before = Before { least: 0, most: spread, set: Bytes::ALL.encoded(), is_run: true };
    let factor = formats::Factor { prefilter: prefilter(best, Coverage::Useful, arena)?, before };
    (spread <= WIDEST_SPREAD).then_some(Filters { factor: Some(factor), lead, ..filters })
}

/// The bytes that can stand at each of the last offsets of a match of `parts`, as far back as those are fixed.
fn trailing(parts: &[&Expr], symbols: Symbols) -> Vec<Bytes> {
    let mut tail = Vec::new();
    for &part in parts.iter().rev().filter(|part| !matches!(part, Expr::Assert(_))) {
        let last = if let Expr::Repeat { body, min: 1.., .. } = part { body } else { part };
        let Expr::Set(set) = last else { break };
        let encodings = encodings(set, symbols);
        for back in 1..=encodings.iter().map(Vec::len).min().unwrap_or(0) {
            let mut bytes = Bytes::default();
            encodings.iter().for_each(|encoding| bytes.add(&encoding[encoding.len() - back]));
            tail.push(bytes);
        }
        if encodings.len() != 1 || matches!(part, Expr::Repeat { .. }) {
            break;
        }
    }
    // That leaves room for the first bytes of the match.
    tail.truncate(Prefilter::LONGEST - 2);
    tail.reverse();
    tail
}

/// The factor of the `tail` of a look-behind and the first bytes of the `parts` after it.
fn across(tail: &[Bytes], parts: &[&Expr], symbols: Symbols) -> Option<Factor> {
    let joined = |parts: &[&Expr]| {
        let bytes = tail.iter().copied().chain(leading(parts, symbols, &mut 1000)?);
        Some(bytes.take(Prefilter::LONGEST).collect::<Vec<_>>())
    };
    let whole = joined(parts).filter(|_| !tail.is_empty())?;
    let mut factor =
        Factor { rate: joint_rate(&whole), alternatives: vec![whole], before: Context::start(), part: 0 };
    let first = parts.iter().position(|part| !matches!(part, Expr::Assert(_)));
    // Byte by byte, such a class would pass every letter of another script.
    if let Some([Expr::Set(set), rest @ ..]) = first.map(|first| &parts[first..])
        && set.ranges().len() > SCATTERED_RANGES
        && rate(&encodings(set, symbols)[0][0]) < SCATTERED_RATE
    {
        let alternative = |block: Expr| joined(&[&[&block], rest].concat());
        factor.alternatives = blocks(set).map(alternative).collect::<Option<_>>()?;
    }
    Some(factor)
}

/// The members of `set` in each of the [`BLOCKS`] that has any.
fn blocks(set: &SymbolSet) -> impl Iterator<Item = Expr> {
    BLOCKS.windows(2).filter_map(|block| {
        let clipped = set.ranges().iter().map(|range| (range.0.max(block[0]), range.1.min(block[1] - 1)));
        let ranges: Vec<_> = clipped.filter(|range| range.0 <= range.1).collect();
        (!ranges.is_empty()).then(|| Expr::Set(SymbolSet::new(ranges)))
    })
}
