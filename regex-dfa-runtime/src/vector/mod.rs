//! Vector instructions behind a safe interface.
//!
//! A kernel is written once against [`Isa`], and `dispatch` runs it with the widest instructions that
//! the processor has. All `unsafe` code of the crate is in `x86`.

mod isa;
mod masks;
#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
mod partial;
mod portable;
mod scalar;
#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
mod shuffling;
mod span;
#[cfg(test)]
mod tests;
#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod x86;

pub(crate) use isa::{BLOCK, Kernel, Narrow, chunk_at, low_bits};
pub use isa::{CharNames, Isa, Level};
pub(crate) use masks::class_masks;
pub(crate) use portable::Portable;
#[cfg(not(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2")))]
pub use portable::limit_vectors;
#[cfg(not(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2")))]
pub(crate) use portable::{Portable as Baseline, dispatch, dispatch as dispatch_narrow, dispatch_wide};
pub(crate) use scalar::load_word;
pub use span::run_end;
pub(crate) use span::{run_end_with, run_start_with, span};
#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
pub use x86::limit_vectors;
#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) use x86::{Sse2 as Baseline, dispatch, dispatch_narrow, dispatch_wide};

/// Whether the target can have vector kernels at all.
pub(crate) const HAS_VECTORS: bool =
    cfg!(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"));
