//! Targets with vector instructions.

#![allow(unsafe_code)]

#[cfg(not(target_arch = "x86_64"))]
mod fixed;
mod limit;
mod partial;
mod shuffling;
#[cfg(target_arch = "x86_64")]
mod x86;

#[cfg(not(target_arch = "x86_64"))]
pub(crate) use fixed::{Baseline, dispatch};
pub(crate) use limit::are_vectors_slow;
pub use limit::limit_vectors;
#[cfg(target_arch = "x86_64")]
pub(crate) use x86::{Baseline, dispatch};

pub(crate) const HAS_VECTORS: bool = true;
