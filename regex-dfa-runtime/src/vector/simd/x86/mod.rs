//! The x86-64 instruction sets.

mod avx2;
mod avx512;
mod dispatch;
mod sse2;
mod ssse3;

pub(crate) use dispatch::{dispatch, limit_vectors};
pub(crate) use sse2::Sse2 as Baseline;
