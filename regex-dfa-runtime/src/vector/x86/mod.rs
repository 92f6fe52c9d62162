//! The x86-64 instruction sets.

mod avx2;
mod avx512;
mod dispatch;
mod shuffle;
mod sse2;

pub(crate) use dispatch::dispatch;
pub use dispatch::limit_vectors;
pub(crate) use sse2::Sse2;
