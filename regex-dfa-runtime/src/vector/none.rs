//! Targets and builds with portable code only.

pub(crate) use super::Portable as Baseline;
use super::{Kernel, Level};

pub(crate) const HAS_VECTORS: bool = false;

#[inline(always)]
pub(crate) fn dispatch<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    kernel.run_portably(input)
}

/// Does nothing: there is one level.
pub fn limit_vectors(_: Level) {}

#[inline(always)]
pub(crate) fn are_vectors_slow() -> bool {
    true
}
