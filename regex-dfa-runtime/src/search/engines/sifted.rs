//! The part of a haystack that is left to sift.

use regex_dfa_tables::search::{Grams, Prefilter};

use super::places::{HORIZON, Places};
use crate::vector::{BLOCK, load_word};

pub(super) struct Range<'a> {
    pub prefilter: &'a Prefilter<'a>,
    pub at: usize,
    /// No block need start here or later.
    pub stop: usize,
    /// The factor fits only before this place.
    pub end: usize,
    pub places: &'a mut Places,
}

impl Range<'_> {
    /// Keeps the places `bits` from `at` on. Says whether the range has changed or is done with.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn keep(&mut self, at: usize, bits: u64) -> bool {
        if bits == 0 {
            return false;
        }
        let is_full = self.places.push(at, bits);
        if is_full || self.places.count == 1 {
            (self.at, self.stop) = (at + BLOCK, if is_full { 0 } else { self.stop.min(at + HORIZON) });
        }
        is_full || self.places.count == 1
    }

    /// Those of the places `bits` from `at` on that may start one of many alternatives.
    #[inline(always)]
    pub(super) fn by_grams(&self, haystack: &[u8], at: usize, bits: u64) -> u64 {
        if let Some(grams) = &self.prefilter.grams { keep_grams(grams, &haystack[at..], bits) } else { bits }
    }
}

#[inline(never)]
fn keep_grams(grams: &Grams<'_>, text: &[u8], places: u64) -> u64 {
    let (mut left, mut kept) = (places, 0);
    while left != 0 {
        let place = left.trailing_zeros();
        let rest = &text[place as usize..];
        let bytes = if let Some(&bytes) = rest.first_chunk() {
            u64::from_le_bytes(bytes)
        } else {
            load_word(rest) as u64
        };
        let bit = Grams::bit(bytes, grams.mask, grams.bits.len());
        kept |= u64::from(grams.bits[(bit / 8) as usize] >> (bit % 8) & 1) << place;
        left &= left - 1;
    }
    kept
}
