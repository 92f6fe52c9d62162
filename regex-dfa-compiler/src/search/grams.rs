//! A filter on the first bytes of a long list of words, for which buckets are too few.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::search::Grams;

use crate::construction::{Expr, SymbolSet, Symbols};
use crate::encode::Arena;

/// Case is the bit 0x20, in ASCII and in much else.
const WITHOUT_CASE: u64 = 0xDFDF_DFDF_DFDF_DFDF;
const MOST_GRAMS: usize = 100_000;

/// The filter on the first `len` bytes of `parts`, if they are few enough to list.
pub(super) fn grams<'a>(
    parts: &[&Expr],
    len: usize,
    symbols: Symbols,
    arena: &'a Arena,
) -> Option<Grams<'a>> {
    let mut lister = Lister { len: len.min(8), symbols, complete: Vec::new() };
    let left = parts.iter().try_fold(vec![(0, 0)], |heads, part| lister.after(part, heads))?;
    let mask = WITHOUT_CASE >> (64 - 8 * lister.len);
    let mut bits = vec![0; (lister.complete.len() * 4).next_power_of_two().min(1 << 17)];
    for gram in lister.complete {
        let bit = Grams::bit(gram, mask, bits.len()) as usize;
        bits[bit / 8] |= 1 << (bit % 8);
    }
    left.is_empty().then(|| Grams { mask, bits: arena.list(&bits) })
}

/// Some little-endian bytes, and how many.
type Head = (u64, usize);

struct Lister {
    len: usize,
    symbols: Symbols,
    complete: Vec<u64>,
}

impl Lister {
    /// The `heads` that are still too short after `expr`.
    fn after(&mut self, expr: &Expr, heads: Vec<Head>) -> Option<Vec<Head>> {
        match expr {
            _ if heads.is_empty() => Some(heads),
            Expr::Set(set) => {
                let mut longer = Vec::new();
                for (bytes, width) in self.spellings(set)? {
                    for &(head, len) in &heads {
                        let head = head | bytes << (8 * len);
                        if len + width >= self.len {
                            self.complete.push(head)
                        } else {
                            longer.push((head, len + width))
                        }
                    }
                }
                (self.complete.len() + longer.len() <= MOST_GRAMS).then_some(longer)
            }
            Expr::Union(choices) => {
                let mut all = Vec::new();
                for choice in choices {
                    all.append(&mut self.after(choice, heads.clone())?);
                }
                (all.len() <= MOST_GRAMS).then_some(all)
            }
            Expr::Repeat { body, min: 0, max: Some(1), .. } => {
                Some([self.after(body, heads.clone())?, heads].concat())
            }
            Expr::Repeat { .. } => None,
            _ => expr.children().iter().try_fold(heads, |heads, part| self.after(part, heads)),
        }
    }

    fn spellings(&self, set: &SymbolSet) -> Option<Vec<Head>> {
        let mut spellings = Vec::new();
        for symbol in set.ranges().iter().flat_map(|&(first, last)| first..=last) {
            let mut bytes = [symbol as u8, 0, 0, 0, 0, 0, 0, 0];
            let width = if self.symbols == Symbols::Chars && symbol >= 0x80 {
                char::from_u32(symbol)?.encode_utf8(&mut bytes).len()
            } else {
                1
            };
            let spelling = (u64::from_le_bytes(bytes) & WITHOUT_CASE, width);
            if !spellings.contains(&spelling) {
                spellings.push(spelling);
            }
            (spellings.len() <= 12).then_some(())?;
        }
        Some(spellings)
    }
}
