//! When vectors are used less than they could be.

use core::sync::atomic::AtomicBool;
use core::sync::atomic::Ordering::Relaxed;

use crate::vector::Level;

static IS_CHOSEN: AtomicBool = AtomicBool::new(false);

/// Uses the vectors of `most`, or the best below it, from now on. It is for tests and benchmarks.
#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables, reason = "there is one level"))]
pub fn limit_vectors(most: Level) {
    IS_CHOSEN.store(true, Relaxed);
    #[cfg(target_arch = "x86_64")]
    super::x86::limit_vectors(most);
}

/// Unoptimised, a vector operation costs more than a few steps of a DFA. Tests still need to run them.
#[inline(always)]
pub(crate) fn are_vectors_slow() -> bool {
    cfg!(debug_assertions) && !IS_CHOSEN.load(Relaxed)
}
