//! Vector instructions behind a safe interface.
//!
//! A kernel is written once against `Isa`, and `dispatch` runs it with the widest instructions that
//! the processor has. All `unsafe` code of the crate is in `simd`.

#[cfg(all(test, feature = "simd"))]
#[allow(unsafe_code, reason = "it maps memory")]
mod guarded_page;
mod isa;
mod kernel;
#[cfg(test)]
mod levels;
mod portable;
mod scalar;
mod span;
#[cfg(test)]
mod tests;
mod words;

#[cfg_attr(
    all(
        feature = "simd",
        any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
            all(target_arch = "wasm32", target_feature = "simd128")
        )
    ),
    path = "simd/mod.rs"
)]
#[cfg_attr(
    not(all(
        feature = "simd",
        any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
            all(target_arch = "wasm32", target_feature = "simd128")
        )
    )),
    path = "none.rs"
)]
mod native;

pub use isa::Level;
pub(crate) use isa::{BLOCK, Isa, Narrow, chunk_at, low_bits};
pub(crate) use kernel::Kernel;
pub use native::limit_vectors;
pub(crate) use native::{Baseline, HAS_VECTORS, are_vectors_slow, dispatch};
pub(crate) use portable::Portable;
pub(crate) use scalar::load_word;
pub use span::run_end;
pub(crate) use span::{run_end_with, run_start_with, span, whole_pairs};
pub(crate) use words::Words;

/// The instructions that kernels run with. It is for tests, which must not take one level for another.
#[inline]
#[must_use]
pub fn level_in_force() -> Level {
    struct Probe;

    impl Kernel for Probe {
        type Output = Level;

        fn run<I: Isa>(self, _: I, _: &[u8]) -> Level {
            I::LEVEL
        }
    }
    dispatch(Probe, &[])
}

/// Whether a register holds eight bytes. Otherwise a test of many at once is large, and gains little.
pub(crate) const HAS_WIDE_WORDS: bool = HAS_VECTORS || usize::BITS == 64;

/// Whether this is a microcontroller, on which small code matters more than tests of many bytes at once.
pub(crate) const IS_SMALL_DEVICE: bool = !HAS_WIDE_WORDS
    && (cfg!(any(target_os = "none", target_os = "espidf", target_os = "nuttx")) || usize::BITS == 16);
