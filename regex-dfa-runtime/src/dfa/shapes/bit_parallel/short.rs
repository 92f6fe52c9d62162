//! Input that is shorter than a block, by vector code of the pattern's own.

use core::marker::PhantomData;

use super::char_names::CharNames;
use super::long;
use super::program::{BitProgram, masks, matches_whole};
use crate::vector::{BLOCK, Isa, Kernel, dispatch, low_bits};

const HALF: usize = BLOCK / 2;

#[inline(always)]
pub(super) fn matches<P: BitProgram<K, N>, const K: usize, const N: usize>(input: &[u8]) -> bool {
    dispatch(OneBlock::<P, K, N>(PhantomData), input)
}

struct OneBlock<P, const K: usize, const N: usize>(PhantomData<P>);

impl<P: BitProgram<K, N>, const K: usize, const N: usize> Kernel for OneBlock<P, K, N> {
    type Output = bool;

    const IS_MOSTLY_SCALAR: bool = true;
    const FALLS_BACK_ON_KERNEL: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> bool {
        let (len, half) = (input.len(), isa.half());
        // It pays to stop where a table would, unless the masks cost no more than a mispredicted branch.
        if const { P::LONGEST >= HALF }
            && len >= P::SHORTEST.max(1)
            && !(P::FIRST.0..=P::FIRST.1).contains(&input[0])
        {
            return false;
        }
        let Some(early) = half.load_quickly(input, P::SHORTEST) else { return other_input::<P, K, N>(input) };
        let mut classes = masks!(|set| {
            half.constant_members(early, set) & if set.contains(0) { low_bits(len) } else { u64::MAX }
        });
        let (mut non_ascii, mut late) = (half.non_ascii(early), None);
        if len > HALF
            && const { P::LONGEST > HALF || P::ASCII_ONLY }
            && let Some(last) = input.last_chunk::<HALF>()
        {
            let mut padded = [0; BLOCK];
            padded[..HALF].copy_from_slice(last);
            let (block, offset) = (half.load(&padded), len - HALF);
            let later = masks!(|set| half.constant_members(block, set) << offset);
            classes = core::array::from_fn(|index| classes[index] | later[index]);
            (non_ascii, late) = (non_ascii | half.non_ascii(block) << offset, Some(block));
        }
        if const { P::ASCII_ONLY } && non_ascii != 0 {
            let Some(condenser) = &P::CONDENSER else { return P::machine(input) };
            let names = match late {
                Some(late) => CharNames::new(half, condenser, input, [(early, 0), (late, len - HALF)]),
                None => CharNames::new(half, condenser, input, [(early, 0)]),
            };
            let named = masks!(P::NAMES, |set| names.members(*set));
            let classes = core::array::from_fn(|index| classes[index] | named[index]);
            return matches_whole::<P, K, N>(&classes, Some(names.continuations), len);
        }
        matches_whole::<P, K, N>(&classes, None, len)
    }

    #[inline(always)]
    fn run_portably(self, input: &[u8]) -> bool {
        other_input::<P, K, N>(input)
    }
}

/// Whatever the kernel does not load.
#[inline(never)]
fn other_input<P: BitProgram<K, N>, const K: usize, const N: usize>(input: &[u8]) -> bool {
    match input.len() {
        BLOCK.. => long::matches::<P, K, N>(input),
        0 => matches_whole::<P, K, N>(&[0; K], None, 0),
        // Elsewhere the kernel loads all other input.
        len => cfg!(target_arch = "x86_64") && len >= P::SHORTEST && long::by_shared_masks::<P, K, N>(input),
    }
}
