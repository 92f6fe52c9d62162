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

/// One for each set.
pub(crate) type Masks = [u64; Steps::MOST_MASKED];

/// Gives each of `sets` a bit for each offset from `base` on that holds a member, or no byte.
/// Says whether it has: without vectors, runs are quicker to read byte by byte.
#[inline(always)]
pub(super) fn fill(masks: &mut Masks, sets: impl StopSets, input: &[u8], base: usize) -> bool {
    dispatch(Filling { masks, sets, base }, input)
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
            for (index, set) in $sets.get().iter().enumerate() {
                let $set = &I::general(set);
                $masks[index % Steps::MOST_MASKED] = $mask;
            }
        }
    };
    ($masks:ident, $sets:ident, |$set:ident| $mask:expr) => {{
        const { assert!(Steps::MOST_MASKED == 8) };
        fill_each!($masks, $sets, |$set| $mask, 0 1 2 3 4 5 6 7)
    }};
}

impl<S: StopSets> Kernel for Filling<'_, S> {
    type Output = bool;

    const IS_MOSTLY_SCALAR: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        let (Self { masks, sets, base }, half) = (self, isa.half());
        let Some(last) = input.len().checked_sub(HALF) else {
            let (block, beyond) = (half.load_partial(input), !low_bits(input.len()));
            fill_each!(masks, sets, |set| from(members::<I, S>(half, block, set) | beyond, base));
            return true;
        };
        // Near the end the halves overlap, or start before `base`.
        let (first, second) = (base.min(last), (base + HALF).min(last));
        let [early, late] = [load_half(half, input, first), load_half(half, input, second)];
        let beyond = !low_bits(HALF) << (second - first);
        fill_each!(masks, sets, |set| {
            let [early, late] = [
                members::<I, S>(half, early, set) & low_bits(HALF),
                members::<I, S>(half, late, set) & low_bits(HALF),
            ];
            from(early | late << (second - first) | beyond, base - first)
        });
        true
    }

    #[inline(always)]
    fn run_portably(self, _: &[u8]) -> bool {
        false
    }
}

/// The bits of `mask` from `start` on, and after them copies of its last.
#[inline(always)]
fn from(mask: u64, start: usize) -> u64 {
    (mask as i64 >> (start % BLOCK)) as u64
}

#[inline(always)]
fn load_half<I: Isa>(half: I, input: &[u8], at: usize) -> I::Block {
    let mut padded = [0; BLOCK];
    padded[..HALF].copy_from_slice(&input[at..at + HALF]);
    half.load(&padded)
}

#[inline(always)]
fn members<I: Isa, S: StopSets>(half: I::Half, block: <I::Half as Isa>::Block, set: &ByteSet) -> u64 {
    if S::ARE_CONSTANT { half.constant_members(block, set) } else { half.members(block, set) }
}
