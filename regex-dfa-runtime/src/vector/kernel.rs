//! Work that is written once for every instruction set.

use super::{Isa, Portable};

/// A computation over some input that is compiled once for each instruction set.
pub(crate) trait Kernel: Sized {
    type Output;

    /// Whether vectors take so little of its time that on x86 one copy for AVX2 and a portable one will do.
    #[allow(dead_code, reason = "other targets have one level")]
    const IS_MOSTLY_SCALAR: bool = false;

    /// Whether on x86 it seldom runs with AVX2, so that the copy for SSSE3 will do there too.
    #[allow(dead_code, reason = "other targets have one level")]
    const IS_FOR_OLD_PROCESSORS: bool = false;

    /// Whether `run_portably` always dispatches another kernel, and so needs no code to detect the level first.
    #[allow(dead_code, reason = "other targets have one level")]
    const FALLS_BACK_ON_KERNEL: bool = false;

    /// Must be `#[inline(always)]`, and hold no closure that uses `isa`: only inlined code is
    /// compiled with the instructions enabled.
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> Self::Output;

    /// What runs in its place without vectors.
    #[inline(always)]
    fn run_portably(self, input: &[u8]) -> Self::Output {
        self.run(Portable, input)
    }
}
