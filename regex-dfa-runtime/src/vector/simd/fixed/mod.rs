//! Targets whose 16-byte vectors are known when the program is built.

#[cfg(target_arch = "aarch64")]
mod neon;
#[cfg(target_arch = "wasm32")]
mod wasm;

#[cfg(target_arch = "aarch64")]
use neon::Neon as Native;
use regex_dfa_tables::ByteSet;
#[cfg(target_arch = "wasm32")]
use wasm::Simd128 as Native;

use super::shuffling::{Shuffling, Vector};
use crate::vector::{Isa, Kernel, Narrow};

pub(crate) struct Baseline;

impl Narrow for Baseline {
    #[inline(always)]
    fn within(bytes: [u8; 16], low: [u8; 16], high: [u8; 16]) -> u32 {
        Native.top_bits([Native.within(Native.table(&bytes), Native.table(&low), Native.table(&high))]) as u32
    }

    #[inline(always)]
    fn members_16(bytes: &[u8; 16], set: &ByteSet) -> u32 {
        Shuffling::<_, 1, 1>(Native).members([Native.table(bytes)], set) as u32
    }
}

#[inline(always)]
pub(crate) fn dispatch<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    #[inline(never)]
    fn run<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
        kernel.run(Shuffling::<_, 4, 2>(Native), input)
    }
    run(kernel, input)
}
