//! Masks of where the runs of some sets stop, in 64 bytes. All patterns share this code.

use regex_dfa_tables::ByteSet;

use crate::vector::{BLOCK, Isa, Kernel, dispatch, low_bits};

const HALF: usize = BLOCK / 2;

/// Gives each of `sets` a bit for each offset from `base` on that holds none of its members, or no byte.
#[inline(always)]
pub(super) fn fill(stops: &mut [u64], sets: &[ByteSet], input: &[u8], base: usize) {
    dispatch(Filling { stops, sets, base }, input);
}

struct Filling<'a> {
    stops: &'a mut [u64],
    sets: &'a [ByteSet],
    base: usize,
}

impl Kernel for Filling<'_> {
    type Output = ();

    const IS_MOSTLY_SCALAR: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) {
        let (Self { stops, sets, base }, half) = (self, isa.half());
        let Some(last) = input.len().checked_sub(HALF) else {
            let (block, valid) = (half.load_partial(input), low_bits(input.len()));
            for (stops, set) in stops.iter_mut().zip(sets) {
                *stops = !((half.members(block, &I::general(set)) & valid) >> (base % BLOCK));
            }
            return;
        };
        // Near the end the halves overlap, or start before `base`.
        let (first, second) = (base.min(last), (base + HALF).min(last));
        let [early, late] = [load_half(half, &input[first..]), load_half(half, &input[second..])];
        for (stops, set) in stops.iter_mut().zip(sets) {
            let set = &I::general(set);
            let members = half.members(early, set) & low_bits(HALF)
                | (half.members(late, set) & low_bits(HALF)) << (second - first);
            *stops = !(members >> ((base - first) % BLOCK));
        }
    }

    #[inline(always)]
    fn run_portably(self, input: &[u8]) {
        let bytes = &input[self.base..input.len().min(self.base + BLOCK)];
        for (stops, set) in self.stops.iter_mut().zip(self.sets) {
            *stops =
                !bytes.iter().rev().fold(0, |members, &byte| members << 1 | u64::from(set.contains(byte)));
        }
    }
}

#[inline(always)]
fn load_half<I: Isa>(half: I, bytes: &[u8]) -> I::Block {
    let mut padded = [0; BLOCK];
    padded[..HALF].copy_from_slice(&bytes[..HALF]);
    half.load(&padded)
}
