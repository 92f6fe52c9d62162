//! The choice among the instruction sets at run time.

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use super::{avx2, avx512, ssse3};
use crate::vector::{Kernel, Level};

/// The [`Level`] in use; 0 until it is detected. Never above what the processor has.
static LEVEL: AtomicU8 = AtomicU8::new(0);

cpufeatures::new!(has_ssse3, "ssse3");
cpufeatures::new!(has_avx2, "avx2", "bmi1", "bmi2", "popcnt");
cpufeatures::new!(has_avx512, "avx512f", "avx512bw", "avx512vl", "avx512vbmi", "avx512vbmi2");

pub(super) fn detect() -> Level {
    match (has_avx2::get(), has_avx512::get()) {
        (true, true) => Level::Avx512,
        (true, false) => Level::Avx2,
        (false, _) if has_ssse3::get() => Level::Bytes16,
        (false, _) => Level::Portable,
    }
}

/// Uses no instructions wider than `most` from now on, in the whole process. For tests and
/// benchmarks.
pub(crate) fn limit_vectors(most: Level) {
    LEVEL.store(detect().min(most) as u8, Relaxed);
}

#[inline(always)]
pub(crate) fn dispatch<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    let level = LEVEL.load(Relaxed);
    if const { K::IS_FOR_OLD_PROCESSORS } {
        if level >= Level::Bytes16 as u8 {
            // SAFETY: `LEVEL` is never above what `detect` found, and every processor with AVX2 has SSSE3.
            unsafe { ssse3::run(kernel, input) }
        } else {
            dispatch_rare(kernel, input)
        }
    } else if const { !K::IS_MOSTLY_SCALAR } && level == Level::Avx512 as u8 {
        // SAFETY: `LEVEL` is never above what `detect` found.
        unsafe { avx512::run(kernel, input) }
    } else if level >= Level::Avx2 as u8 {
        // SAFETY: as above.
        unsafe { avx2::run(kernel, input) }
    } else if const { K::FALLS_BACK_ON_KERNEL } {
        kernel.run_portably(input)
    } else {
        dispatch_baseline(kernel, input)
    }
}

#[inline(never)]
fn dispatch_baseline<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    if const { !K::IS_MOSTLY_SCALAR } && LEVEL.load(Relaxed) == Level::Bytes16 as u8 {
        // SAFETY: `LEVEL` is never above what `detect` found.
        unsafe { ssse3::run(kernel, input) }
    } else {
        dispatch_rare(kernel, input)
    }
}

/// Apart, so that its frame costs the other levels nothing.
#[inline(never)]
fn dispatch_rare<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    if LEVEL.load(Relaxed) == 0 {
        limit_vectors(Level::Avx512);
        dispatch(kernel, input)
    } else {
        kernel.run_portably(input)
    }
}
