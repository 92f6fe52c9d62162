//! Matching 64 offsets at once.
//!
//! Bit `i` of a mask stands for offset `i` of a block. A class becomes a mask by one vector test,
//! concatenation is a shift, and a run of one class is an addition, whose carry ripples to the
//! run's end. A short input then costs no branch that depends on its content or its length.

mod char_names;
mod long;
mod program;
mod shared_masks;
mod short;

pub use program::{BitProgram, Bits};

use crate::vector::{BLOCK, are_vectors_slow};

/// Whether `P` matches the whole of `input`.
#[inline(always)]
#[must_use]
pub fn bit_parallel<P: BitProgram<K, N>, const K: usize, const N: usize>(input: &[u8]) -> bool {
    if !are_vectors_slow() {
        short::matches::<P, K, N>(input)
    } else if input.len() < BLOCK {
        P::small_machine(input)
    } else {
        long::matches::<P, K, N>(input)
    }
}
