//! What the matches of an expression look like as bytes.

use alloc::vec;
use alloc::vec::Vec;

use crate::bytes::Bytes;
use crate::construction::{Expr, SymbolSet, Symbols};

/// For each length that a member of `set` can have, the bytes at each of its offsets.
pub(super) fn encodings(set: &SymbolSet, symbols: Symbols) -> Vec<Vec<Bytes>> {
    if symbols != Symbols::Chars {
        return vec![vec![Bytes::matching(|byte| set.contains(byte.into()))]];
    }
    let mut encodings = Vec::new();
    for (width, (least, most)) in
        (1..).zip([(0, 0x7F), (0x80, 0x7FF), (0x800, 0xFFFF), (0x1_0000, 0x10_FFFF)])
    {
        let mut offsets = Vec::new();
        for &(first, last) in set.ranges().iter().filter(|range| range.0 <= most && range.1 >= least).take(40)
        {
            offsets.resize(width, Bytes([false; 256]));
            // A large class is taken for all characters of the length, which is quicker to work out.
            let (first, last) = if set.ranges().len() > 40 && width > 1 {
                (least, most)
            } else {
                (first.max(least), last.min(most))
            };
            for (offset, bytes) in offsets.iter_mut().enumerate() {
                let shift = 6 * (width - 1 - offset);
                let (mark, mask) =
                    if offset > 0 { (0x80, 0x3F) } else { ([0, 0xC0, 0xE0, 0xF0][width - 1], 0x7F) };
                (first >> shift..=last >> shift)
                    .take(128)
                    .for_each(|bits| bytes.0[(mark | bits & mask) as usize] = true);
            }
            if set.ranges().len() > 40 && width > 1 {
                break;
            }
        }
        if width == 1 && !offsets.is_empty() {
            offsets[0] = Bytes::matching(|byte| byte.is_ascii() && set.contains(byte.into()));
        }
        encodings.extend((!offsets.is_empty()).then_some(offsets));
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

/// The longest factor.
const LONGEST: usize = 16;

/// The bytes that can stand at each of the first offsets of a match of `parts`, as far as every
/// match reaches. `work` is the number of sets that it may still look at.
pub(super) fn leading(parts: &[&Expr], symbols: Symbols, work: &mut usize) -> Option<Vec<Bytes>> {
    let mut smear = Smear { offsets: vec![Bytes([false; 256]); LONGEST], symbols, work };
    let ends = parts.iter().try_fold(1, |starts, part| smear.after(part, starts))?;
    smear.offsets.truncate(ends.trailing_zeros() as usize);
    Some(smear.offsets)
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
                    for start in (0..LONGEST).filter(|start| starts >> start & 1 == 1) {
                        self.offsets[start..]
                            .iter_mut()
                            .zip(&encoding)
                            .for_each(|(bytes, more)| bytes.add(more));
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
