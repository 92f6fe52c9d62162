//! Finding so many bytes of one set in a row.

use regex_dfa_tables::search::{Prefilter, Probes};

use super::places::Places;
use crate::vector::{BLOCK, Isa, Kernel, dispatch};

#[inline]
pub(super) fn scan(prefilter: &Prefilter<'_>, haystack: &[u8], at: usize) -> Places {
    dispatch(FirstRun(prefilter, at), haystack)
}

struct FirstRun<'a>(&'a Prefilter<'a>, usize);

impl Kernel for FirstRun<'_> {
    type Output = Places;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Places {
        let Self(&Prefilter { first: Probes::Run(ref set), len, .. }, mut at) = self else {
            return Places::NONE;
        };
        let (set, mut start) = (I::general(set), at);
        while start + len <= haystack.len() {
            let (block, inside) = isa.load_up_to(&haystack[at..]);
            let members = isa.members(block, &set) & inside;
            if at + members.trailing_ones() as usize >= start + len {
                return Places { base: start, bits: 1 };
            }
            if len < BLOCK
                && let bits @ 1.. = !spread_down(!members, len) & u64::MAX >> (len - 1)
            {
                return Places { base: at, bits };
            }
            at += BLOCK;
            if members != u64::MAX {
                start = at - members.leading_ones() as usize;
            }
        }
        Places::NONE
    }
}

/// The lanes that have one of `bits` among the `len` from them on.
#[inline(always)]
pub(in crate::search) fn spread_down(mut bits: u64, len: usize) -> u64 {
    let (len, mut covered) = (len.min(BLOCK), 1);
    while covered < len {
        let step = covered.min(len - covered);
        (bits, covered) = (bits | bits >> step, covered + step);
    }
    bits
}
