//! The length of a run of bytes from one set.

use super::{BLOCK, ByteSet, Isa, Kernel, dispatch, low_bits};

/// How many bytes at the start of `input` are in `set`.
#[inline]
pub(crate) fn span(set: &ByteSet, input: &[u8]) -> usize {
    dispatch(Span(set), input)
}

pub(super) struct Span<'a>(pub &'a ByteSet);

impl Kernel for Span<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> usize {
        let mut at = 0;
        loop {
            let rest = &input[at..];
            let (block, valid) = match rest.first_chunk() {
                Some(whole) => (isa.load(whole), u64::MAX),
                None => (isa.load_partial(rest), low_bits(rest.len())),
            };
            let members = isa.members(block, self.0) & valid;
            if members != u64::MAX {
                return at + members.trailing_ones() as usize;
            }
            at += BLOCK;
        }
    }
}
