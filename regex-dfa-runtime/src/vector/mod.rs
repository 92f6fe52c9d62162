//! Vector instructions behind a safe interface.
//!
//! A kernel is written once against [`Isa`], and `dispatch` runs it with the widest instructions that
//! the processor has. All `unsafe` code of the crate is in `x86` and `fixed`.

mod isa;
mod limit;
mod masks;
mod portable;
mod scalar;
mod span;
#[cfg(test)]
mod tests;

#[cfg(all(
    feature = "simd",
    any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    )
))]
mod partial;
#[cfg(all(
    feature = "simd",
    any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    )
))]
mod shuffling;

#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod x86;
#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
use x86 as native;

#[cfg(all(
    feature = "simd",
    any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    )
))]
#[allow(unsafe_code)]
mod fixed;
#[cfg(all(
    feature = "simd",
    any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    )
))]
use fixed as native;

#[cfg(not(all(
    feature = "simd",
    any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    )
)))]
mod none;
#[cfg(not(all(
    feature = "simd",
    any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    )
)))]
use none as native;

pub(crate) use isa::{BLOCK, Kernel, Narrow, chunk_at, low_bits};
pub use isa::{CharNames, Isa, Level};
pub(crate) use limit::are_vectors_slow;
pub use limit::limit_vectors;
pub(crate) use masks::class_masks;
pub(crate) use native::{Baseline, HAS_VECTORS, dispatch, dispatch_narrow, dispatch_wide};
pub(crate) use portable::Portable;
pub(crate) use scalar::load_word;
pub use span::run_end;
pub(crate) use span::{run_end_with, run_start_with, span};
