//! The places that have passed a prefilter.

use regex_dfa_tables::search::{Grams, Prefilter};

use crate::vector::{BLOCK, load_word};

/// A bit for each of some places from `base` on. Nothing is known of those after the last bit.
#[derive(Clone, Copy)]
pub(in crate::search) struct Places {
    pub base: usize,
    pub bits: u64,
}

impl Places {
    /// From a scan, this says that there are no more.
    pub(in crate::search) const NONE: Self = Self { base: 0, bits: 0 };

    #[inline(always)]
    pub(in crate::search) fn is_empty(self) -> bool {
        self.bits == 0
    }

    #[inline(always)]
    pub(in crate::search) fn first(self) -> Option<usize> {
        if self.bits == 0 { None } else { Some(self.base + self.bits.trailing_zeros() as usize) }
    }

    /// Those from `at` on.
    #[inline(always)]
    pub(in crate::search) fn from(self, at: usize) -> Self {
        let passed = at.saturating_sub(self.base);
        Self { base: self.base, bits: if passed < BLOCK { self.bits & u64::MAX << passed } else { 0 } }
    }

    /// Those at which the factor fits in `haystack`, and that pass the hash of its first bytes.
    #[inline(always)]
    pub(super) fn confirmed(mut self, prefilter: &Prefilter<'_>, haystack: &[u8]) -> Self {
        self.bits ^= self.from((haystack.len() + 1).saturating_sub(prefilter.len)).bits;
        match &prefilter.grams {
            Some(grams) if self.bits != 0 => {
                Self { bits: by_grams(grams, &haystack[self.base..], self.bits), ..self }
            }
            _ => self,
        }
    }
}

#[inline(never)]
fn by_grams(grams: &Grams<'_>, text: &[u8], places: u64) -> u64 {
    keep(places, |lane| {
        let rest = &text[lane..];
        let bytes =
            rest.first_chunk().map_or_else(|| load_word(rest) as u64, |&bytes| u64::from_le_bytes(bytes));
        let bit = Grams::bit(bytes, grams.mask, grams.bits.len());
        grams.bits[(bit / 8) as usize] >> (bit % 8) & 1 == 1
    })
}

/// Those of `bits` whose lanes pass.
#[inline(always)]
pub(super) fn keep(bits: u64, passes: impl Fn(usize) -> bool) -> u64 {
    let (mut left, mut kept) = (bits, 0);
    while left != 0 {
        let lane = left.trailing_zeros();
        (left, kept) = (left & (left - 1), kept | u64::from(passes(lane as usize)) << lane);
    }
    kept
}
