//! What the matches of an expression look like as bytes.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::search::Prefilter;

use crate::bytes::Bytes;
use crate::construction::{Expr, SymbolSet, Symbols};

/// For each length that a member of `set` can have, the bytes at each of its offsets.
pub(super) fn encodings(set: &SymbolSet, symbols: Symbols) -> Vec<Vec<Bytes>> {
    let (ranges, narrow) = (set.ranges(), if symbols == Symbols::Chars { 0x7F } else { 0xFF });
    let (mut encodings, mut single, mut index) = (Vec::new(), Bytes::default(), 0);
    while index < ranges.len() && ranges[index].0 <= narrow {
        single.insert(ranges[index].0 as u8, ranges[index].1.min(narrow) as u8);
        index += 1;
    }
    if index > 0 {
        encodings.push(vec![single]);
    }
    if symbols != Symbols::Chars || ranges.last().is_none_or(|range| range.1 <= narrow) {
        return encodings;
    }
    for (width, least, most) in [(2, 0x80, 0x7FF), (3, 0x800, 0xFFFF), (4, 0x1_0000, 0x10_FFFF)] {
        let inside = &ranges[ranges.partition_point(|range| range.1 < least)
            ..ranges.partition_point(|range| range.0 <= most)];
        let [(lowest, _), ..] = *inside else { continue };
        // Many ranges are taken for all characters between them, which is quicker to work out.
        let spanned = [(lowest, inside[inside.len() - 1].1)];
        let mut offsets = vec![Bytes::default(); width];
        for &(first, last) in if inside.len() > 24 { &spanned } else { inside } {
            for (offset, bytes) in offsets.iter_mut().enumerate() {
                let shift = 6 * (width - 1 - offset);
                let (first, last) = (first.max(least) >> shift, last.min(most) >> shift);
                let mark = if offset > 0 { 0x80 } else { [0xC0, 0xE0, 0xF0][width - 2] };
                let (low, high) = (mark | first as u8 & 0x3F, mark | last as u8 & 0x3F);
                if last - first >= 63 {
                    bytes.insert(0x80, 0xBF);
                } else if low <= high {
                    bytes.insert(low, high);
                } else {
                    bytes.insert(low, 0xBF);
                    bytes.insert(0x80, high);
                }
            }
        }
        encodings.push(offsets);
    }
    encodings
}

/// Bounds on the length of a match in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Extent {
    pub least: usize,
    pub most: Option<usize>,
}

impl Extent {
    pub(super) const ZERO: Self = Self { least: 0, most: Some(0) };

    pub(super) fn of(expr: &Expr, symbols: Symbols) -> Self {
        let parts = expr.children().iter().map(|part| Self::of(part, symbols));
        match expr {
            Expr::Set(set) => {
                let width = |symbol: u32| {
                    if symbols == Symbols::Chars {
                        char::from_u32(symbol).map_or(3, char::len_utf8)
                    } else {
                        1
                    }
                };
                let ranges = set.ranges();
                Self {
                    least: ranges.first().map_or(1, |range| width(range.0)),
                    most: Some(ranges.last().map_or(1, |range| width(range.1))),
                }
            }
            Expr::Union(_) => parts.reduce(Self::or).unwrap_or(Self { least: 1, most: Some(1) }),
            Expr::Repeat { body, min, max, .. } => {
                let body = Self::of(body, symbols);
                let most = body.most.zip(*max).and_then(|(most, max)| most.checked_mul(max as usize));
                Self { least: body.least.saturating_mul(*min as usize), most }
            }
            _ => parts.fold(Self::ZERO, Self::then),
        }
    }

    pub(super) fn of_sequence(parts: &[&Expr], symbols: Symbols) -> Self {
        parts.iter().fold(Self::ZERO, |sum, part| sum.then(Self::of(part, symbols)))
    }

    pub(super) fn then(self, next: Self) -> Self {
        Self {
            least: self.least.saturating_add(next.least),
            most: self.most.zip(next.most).and_then(|(a, b)| a.checked_add(b)),
        }
    }

    pub(super) fn or(self, other: Self) -> Self {
        Self { least: self.least.min(other.least), most: self.most.zip(other.most).map(|(a, b)| a.max(b)) }
    }

    pub(super) fn fixed(self) -> Option<usize> {
        self.most.filter(|&most| most == self.least)
    }
}

/// Adds every byte that a match of `expr` can hold to `bytes`.
pub(super) fn add_all(expr: &Expr, symbols: Symbols, bytes: &mut Bytes) {
    if let Expr::Set(set) = expr {
        encodings(set, symbols).iter().flatten().for_each(|more| bytes.add(more));
    }
    expr.children().iter().for_each(|part| add_all(part, symbols, bytes));
}

const LONGEST: usize = Prefilter::LONGEST;

/// The bytes that can stand at each of the first offsets of a match of `parts`, as far as every
/// match reaches. `work` is the number of sets that it may still look at.
pub(super) fn leading(parts: &[&Expr], symbols: Symbols, work: &mut usize) -> Option<Vec<Bytes>> {
    let mut smear = Smear { offsets: vec![Bytes::default(); LONGEST], symbols, work };
    let ends = parts.iter().try_fold(1, |starts, part| smear.after(part, starts))?;
    smear.offsets.truncate(ends.trailing_zeros() as usize);
    Some(smear.offsets)
}

/// The bytes that a match can start with; `None` if it can be empty, or is a list too long to go through.
pub(super) fn first_bytes(expr: &Expr, symbols: Symbols) -> Option<Bytes> {
    leading(&[expr], symbols, &mut 1000)?.first().copied()
}

struct Smear<'a> {
    offsets: Vec<Bytes>,
    symbols: Symbols,
    work: &'a mut usize,
}

impl Smear<'_> {
    /// From a bit for each offset where `expr` can start, those for where it can end. Offsets from
    /// [`LONGEST`] on are dropped.
    fn after(&mut self, expr: &Expr, starts: u32) -> Option<u32> {
        if starts == 0 {
            return Some(0);
        }
        match expr {
            Expr::Set(set) => {
                *self.work = self.work.checked_sub(starts.count_ones() as usize)?;
                let mut ends = 0;
                for encoding in encodings(set, self.symbols) {
                    let mut left = starts;
                    while left != 0 {
                        let (start, mut offset) = (left.trailing_zeros() as usize, 0);
                        while offset < encoding.len() && start + offset < LONGEST {
                            self.offsets[start + offset].add(&encoding[offset]);
                            offset += 1;
                        }
                        left &= left - 1;
                    }
                    ends |= starts << encoding.len();
                }
                Some(ends & ((1 << LONGEST) - 1))
            }
            Expr::Union(choices) => {
                choices.iter().try_fold(0, |ends, choice| Some(ends | self.after(choice, starts)?))
            }
            Expr::Repeat { body, min, max, .. } => {
                let most = LONGEST as u32;
                let mut ends = (0..most.min(*min)).try_fold(starts, |starts, _| self.after(body, starts))?;
                let mut new = ends;
                for _ in 0..max.map_or(most, |max| most.min(max - min)) {
                    new = self.after(body, new)? & !ends;
                    ends |= new;
                }
                Some(ends)
            }
            _ => expr.children().iter().try_fold(starts, |starts, part| self.after(part, starts)),
        }
    }
}
