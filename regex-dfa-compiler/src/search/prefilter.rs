//! From a factor to the probes that find it.

use alloc::vec::Vec;

use super::bytes::{Extent, encodings, leading};
use super::factor::{Factor, rate};
use crate::bytes::Bytes;
use crate::construction::{Expr, Symbols};
use crate::encode::Arena;
use crate::sorted::sort_by_key;
use regex_dfa_tables::ByteSet;
use regex_dfa_tables::search::{Buckets, Prefilter, Probe};

/// The first probes are enough when about one block in ten passes them.
const RARE_ENOUGH: f64 = 1.5e-3;
/// A probe that passes more often than this is not worth its time.
const TOO_COMMON: f64 = 0.93;

pub(super) fn prefilter<'a>(expr: &Expr, symbols: Symbols, arena: &'a Arena) -> Option<Prefilter<'a>> {
    let factor = Factor::best(expr, symbols)?;
    let alternatives = &factor.alternatives;
    let len = alternatives.iter().map(Vec::len).min()?;
    let any_of = |offset: usize| {
        let mut bytes = Bytes([false; 256]);
        alternatives.iter().for_each(|one| bytes.add(one.get(offset).unwrap_or(&Bytes([true; 256]))));
        bytes
    };
    let longest = alternatives.iter().map(Vec::len).max()?;
    let mut offsets: Vec<_> = (0..longest.min(len.max(3))).map(|offset| (offset, any_of(offset))).collect();
    sort_by_key(&mut offsets, |(_, bytes)| rate(bytes));
    let is_exact = factor.before == Extent::ZERO && alternatives.len() == 1 && is_product(expr, symbols, len);
    if alternatives.len() == 1 && !is_exact {
        offsets.retain(|(_, bytes)| rate(bytes) < TOO_COMMON);
        offsets.truncate(8);
    }

    let first_count = match alternatives.len() {
        1 => {
            // A second single byte is cheap, and guards against a wrong model.
            let (mut count, mut joint) = (0, 1.0);
            while let Some((_, bytes)) = offsets.get(count).filter(|_| count < 3)
                && (joint > RARE_ENOUGH || (count == 1 && bytes.iter().count() <= 2))
            {
                (count, joint) = (count + 1, joint * rate(bytes));
            }
            count
        }
        // Other scripts spend several bytes on a character, so each byte says less.
        2..=8 if any_of(0).iter().all(|byte| byte.is_ascii()) => offsets.len().min(3),
        _ => offsets.len().min(4),
    };
    let probe =
        |(offset, bytes): &(usize, Bytes)| Probe { offset: *offset, set: ByteSet::from_members(&bytes.0) };
    let (first, second) = offsets.split_at(first_count);
    let first_bytes = leading(&[expr], symbols, &mut 1000).and_then(|offsets| offsets.first().copied());
    let is_split = alternatives.len() > 1;
    Some(Prefilter {
        buckets: arena.list(
            &first
                .iter()
                .filter(|_| is_split)
                .map(|(offset, _)| buckets(alternatives, *offset))
                .collect::<Vec<_>>(),
        ),
        reach: first.iter().map(|(offset, _)| *offset).max()?,
        first: arena.list(&first.iter().map(probe).collect::<Vec<_>>()),
        second: arena
            .list(&second.iter().take(if is_split { 3 } else { usize::MAX }).map(probe).collect::<Vec<_>>()),
        first_set: ByteSet::from_members(&first_bytes.map_or([true; 256], |bytes| bytes.0)),
        len,
        is_exact,
        before: (factor.before.least.min(usize::MAX / 4), factor.before.most.unwrap_or(usize::MAX)),
        before_set: ByteSet::from_members(&factor.before_set.0),
    })
}

/// Whether `expr` is `len` bytes, each from a set that does not depend on the others.
fn is_product(expr: &Expr, symbols: Symbols, len: usize) -> bool {
    let is_dependent = |part: &Expr| match part {
        Expr::Set(set) => match &encodings(set, symbols)[..] {
            [only] => only.len() > 1 && !matches!(set.ranges(), [(first, last)] if first == last),
            _ => true,
        },
        Expr::Union(_) | Expr::Assert(_) => true,
        _ => false,
    };
    Extent::of(expr, symbols).fixed() == Some(len) && !expr.any(&is_dependent)
}

/// Neighbours in sorted order share a bucket, since they tend to share bytes.
fn buckets(alternatives: &[Vec<Bytes>], offset: usize) -> Buckets {
    let mut sorted: Vec<_> = alternatives.iter().collect();
    sort_by_key(&mut sorted, |&alternative| alternative);
    let mut buckets = Buckets { nibbles: [[0; 16]; 2], low_six: [0; 64] };
    for (index, alternative) in sorted.iter().enumerate() {
        let bit = 1 << (index * 8 / sorted.len().max(8));
        for byte in alternative.get(offset).unwrap_or(&Bytes([true; 256])).iter().map(usize::from) {
            buckets.nibbles[0][byte % 16] |= bit;
            buckets.nibbles[1][byte / 16] |= bit;
            buckets.low_six[byte % 64] |= bit;
        }
    }
    buckets
}
