//! Masks of the bytes at which runs stop, for 64 offsets.

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::steps::Steps;

use crate::vector::{BLOCK, Isa, Kernel, dispatch, low_bits};

const HALF: usize = BLOCK / 2;

/// For each mask, the bytes at which its runs stop.
pub trait StopSets: Copy {
    /// Whether the optimiser knows them, and so can pick the cheapest test for each.
    const ARE_CONSTANT: bool = true;

    /// The sets.
    fn get(&self) -> &[ByteSet];
}

impl StopSets for &[ByteSet] {
    const ARE_CONSTANT: bool = false;

    #[inline(always)]
    fn get(&self) -> &[ByteSet] {
        self
    }
}

/// One for each set.
pub type Masks = [u64; Steps::MOST_MASKED];

/// Gives each of `sets` a bit for each offset from `base` on that holds a member, or no byte.
#[inline(always)]
pub(super) fn fill(masks: &mut Masks, sets: impl StopSets, input: &[u8], base: usize) {
    dispatch(Filling { masks, sets, base }, input);
}

struct Filling<'a, S> {
    masks: &'a mut Masks,
    sets: S,
    base: usize,
}

/// Sets each mask. For constants it is written out, since the optimiser may leave a loop rolled.
macro_rules! fill_each {
    ($masks:ident, $sets:ident, |$set:ident| $mask:expr, $($index:literal)*) => {
        if const { S::ARE_CONSTANT && !cfg!(debug_assertions) } {
            $(if let Some($set) = $sets.get().get($index) {
                $masks[$index] = $mask;
            })*
        } else {
            for (mask, set) in $masks.iter_mut().zip($sets.get()) {
                let $set = &I::general(set);
                *mask = $mask;
            }
        }
    };
    ($masks:ident, $sets:ident, |$set:ident| $mask:expr) => {{
        const { assert!(Steps::MOST_MASKED == 8) };
        fill_each!($masks, $sets, |$set| $mask, 0 1 2 3 4 5 6 7)
    }};
}

impl<S: StopSets> Kernel for Filling<'_, S> {
    type Output = ();

    const IS_MOSTLY_SCALAR: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) {
        let (Self { masks, sets, base }, half) = (self, isa.half());
        let Some(last) = input.len().checked_sub(HALF) else {
            let (block, beyond) = (half.load_partial(input), !low_bits(input.len()));
            return fill_each!(masks, sets, |set| from(half.members(block, set) | beyond, base));
        };
        // Near the end the halves overlap, or start before `base`.
        let (first, second) = (base.min(last), (base + HALF).min(last));
        let [early, late] = [load_half(half, &input[first..]), load_half(half, &input[second..])];
        let beyond = !low_bits(HALF) << (second - first);
        fill_each!(masks, sets, |set| {
            let [early, late] =
                [half.members(early, set) & low_bits(HALF), half.members(late, set) & low_bits(HALF)];
            from(early | late << (second - first) | beyond, base - first)
        });
    }

    #[inline(always)]
    fn run_portably(self, input: &[u8]) {
        fill_bytewise(self.masks, self.sets.get(), &input[self.base..]);
    }
}

/// The bits of `mask` from `start` on, and after them copies of its last.
#[inline(always)]
fn from(mask: u64, start: usize) -> u64 {
    (mask as i64 >> (start % BLOCK)) as u64
}

#[inline(always)]
fn load_half<I: Isa>(half: I, bytes: &[u8]) -> I::Block {
    let mut padded = [0; BLOCK];
    padded[..HALF].copy_from_slice(&bytes[..HALF]);
    half.load(&padded)
}

#[inline(never)]
fn fill_bytewise(masks: &mut Masks, sets: &[ByteSet], bytes: &[u8]) {
    for (mask, set) in masks.iter_mut().zip(sets) {
        let bytes = bytes.iter().take(BLOCK).rev();
        *mask = bytes.fold(u64::MAX, |mask, &byte| mask << 1 | u64::from(set.contains(byte)));
    }
}
