//! The x86-64 instruction sets, and the choice among them at run time.

mod avx2;
mod avx512;
mod sse2;

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use super::portable::Portable;
use super::{Kernel, Level};

pub(crate) type Baseline = sse2::Sse2;

/// The [`Level`] in use; 0 until it is detected. Never above what the processor has.
static LEVEL: AtomicU8 = AtomicU8::new(0);

cpufeatures::new!(has_avx2, "avx2", "bmi1", "bmi2", "popcnt");
cpufeatures::new!(has_avx512, "avx512f", "avx512bw", "avx512vl", "avx512vbmi", "avx512vbmi2");

pub(super) fn detect() -> Level {
    match (has_avx2::get(), has_avx512::get()) {
        (true, true) => Level::Avx512,
        (true, false) => Level::Avx2,
        (false, _) => Level::Sse2,
    }
}

/// Uses no instructions wider than `most` from now on, in the whole process. For tests and
/// benchmarks; optimised builds go no lower than SSE2.
pub fn limit_vectors(most: Level) {
    LEVEL.store(detect().min(most) as u8, Relaxed);
}

#[inline(always)]
pub(crate) fn dispatch<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    let level = LEVEL.load(Relaxed);
    if level == Level::Avx512 as u8 {
        // SAFETY: `LEVEL` is never above what `detect` found.
        unsafe { avx512::run(kernel, input) }
    } else if level == Level::Avx2 as u8 {
        // SAFETY: as above.
        unsafe { avx2::run(kernel, input) }
    } else {
        dispatch_baseline(kernel, input)
    }
}

#[inline(never)]
fn dispatch_baseline<K: Kernel>(kernel: K, input: &[u8]) -> K::Output {
    match LEVEL.load(Relaxed) {
        0 => {
            limit_vectors(Level::Avx512);
            dispatch(kernel, input)
        }
        // Only tests ask for this level, so optimised programs need not carry its code.
        level if cfg!(debug_assertions) && level == Level::Portable as u8 => kernel.run(Portable, input),
        _ => kernel.run(sse2::Sse2, input),
    }
}

/// For each high nibble, the bit that it picks in an entry of `ByteSet::nibbles`.
const NIBBLE_BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

/// Defines `Isa::members` for one register of an instruction set with a byte shuffle.
macro_rules! shuffle_members {
    ($bytes:expr, $set:expr, $splat:ident, $table:ident, $equal:ident, $shuffle:ident, $shift:ident,
     $and:ident, $or:ident, $xor:ident, $has_bit:ident) => {{
        let (bytes, set) = ($bytes, $set);
        let (first, last) = set.ranges[0];
        if set.range_count == 1 && first == last {
            let equal = $equal(bytes, $splat(first as i8));
            if set.ranges_are_complement { !equal } else { equal }
        } else {
            let bit = $shuffle($table(super::NIBBLE_BITS), $and($shift::<4>(bytes), $splat(0x0F)));
            // A shuffle gives zero for an index with its top bit set.
            match set.non_ascii {
                Share::None => $has_bit($shuffle($table(set.nibbles[0]), bytes), bit),
                Share::All => !$has_bit($shuffle($xor($table(set.nibbles[0]), $splat(-1)), bytes), bit),
                Share::Some => {
                    let ascii = $shuffle($table(set.nibbles[0]), bytes);
                    let other = $shuffle($table(set.nibbles[1]), $xor(bytes, $splat(i8::MIN)));
                    $has_bit($or(ascii, other), bit)
                }
            }
        }
    }};
}
use shuffle_members;

/// Defines a DFA walk in which a byte's row is a vector. Eight rows are composed pairwise, which
/// needs no state, so only one shuffle in eight waits for the one before.
macro_rules! shuffle_walk {
    ($rows:expr, $classes:expr, $state:expr, $input:expr, $vector:ty, $splat:ident, $then:ident) => {{
        let (groups, rest) = $input.as_chunks::<8>();
        let mut state = $splat($state as i8);
        for group in groups {
            let mut rows = [state; 8];
            for index in 0..8 {
                let class = usize::from($classes[usize::from(group[index])]);
                rows[index] = transmute::<[u8; size_of::<$vector>()], $vector>($rows[class]);
            }
            let [a, b, c, d, e, f, g, h] = rows;
            state = $then(state, $then($then($then(a, b), $then(c, d)), $then($then(e, f), $then(g, h))));
        }
        let state = transmute::<$vector, [u8; size_of::<$vector>()]>(state)[0];
        crate::vector::portable::walk($rows, $classes, state, rest)
    }};
}
use shuffle_walk;
