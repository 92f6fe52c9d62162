//! The x86-64 instruction sets.

mod avx2;
mod avx512;
mod dispatch;
mod sse2;
mod ssse3;

pub use dispatch::limit_vectors;
pub(crate) use dispatch::{dispatch, dispatch_narrow, dispatch_wide};
pub(crate) use sse2::Sse2 as Baseline;

pub(crate) const HAS_VECTORS: bool = true;
