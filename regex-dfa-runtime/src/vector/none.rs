//! Targets and builds with portable code only.

pub(crate) use self::dispatch as dispatch_narrow;
pub(crate) use super::Portable as Baseline;
use super::{Kernel, Level};

pub(crate) const HAS_VECTORS: bool = false;

#[inline(always)]
pub(crate) fn dispatch<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    kernel.run(Baseline, input)
}

#[inline(always)]
pub(crate) fn dispatch_wide<K: Kernel>(
    _: K,
    input: &[u8],
    otherwise: impl FnOnce(&[u8]) -> K::Output,
) -> K::Output {
    otherwise(input)
}

/// Does nothing: there is one level.
pub fn limit_vectors(_: Level) {}
