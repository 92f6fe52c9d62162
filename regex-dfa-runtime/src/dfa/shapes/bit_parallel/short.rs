//! Input that is shorter than a block, by vector code of the pattern's own.

use core::marker::PhantomData;

use regex_dfa_tables::ByteSet;

use super::char_names::CharNames;
use super::long::by_shared_masks;
use super::program::{BitProgram, Bits, masks};
use crate::vector::{BLOCK, HAS_VECTORS, Isa, Kernel, dispatch, low_bits};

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
        let (input, half) = (&input[..input.len() % BLOCK], isa.half());
        let (len, fits_half) = (input.len(), const { P::LONGEST < HALF && !P::ASCII_ONLY });
        if len < P::SHORTEST || (fits_half && len > P::LONGEST) {
            return false;
        }
        // Where masks cost this much, it pays to stop where a table would.
        if !fits_half && input.first().is_some_and(|&first| !P::FIRST.contains(first)) {
            return false;
        }
        let early = half.load_partial(input);
        let mut classes = masks!(|set| half.members(early, &Self::bytes_of(set)));
        let (mut non_ascii, mut late) = (half.non_ascii(early) & low_bits(len), None);
        if let Some(last) = input.last_chunk::<HALF>() {
            let mut padded = [0; BLOCK];
            padded[..HALF].copy_from_slice(last);
            let (block, offset) = (half.load(&padded), len - HALF);
            let later = masks!(|set| half.members(block, &Self::bytes_of(set)) << offset);
            classes = core::array::from_fn(|index| classes[index] | later[index]);
            (non_ascii, late) = (non_ascii | half.non_ascii(block) << offset, Some(block));
        }
        if const { P::ASCII_ONLY } && non_ascii != 0 {
            let Some(condenser) = &P::CONDENSER else { return P::machine(input) };
            let mut names = CharNames::new(condenser, input, non_ascii);
            names.add_narrow(half, early, 0);
            if let Some(late) = late {
                names.add_narrow(half, late, len - HALF);
            }
            names.add_wide();
            let named = masks!(|set| names.members(set));
            let classes = core::array::from_fn(|index| classes[index] | named[index]);
            return P::ends(&mut Bits::whole(len, Some(names.continuations())), &classes) >> len & 1 == 1;
        }
        P::ends(&mut Bits::whole(len, None), &classes) >> len & 1 == 1
    }

    #[inline(always)]
    fn run_portably(self, input: &[u8]) -> bool {
        if const { HAS_VECTORS } { by_shared_masks::<P, K, N>(input) } else { P::small_machine(input) }
    }
}

impl<P: BitProgram<K, N>, const K: usize, const N: usize> OneBlock<P, K, N> {
    /// The members of a class that stand for themselves, and are not names of characters.
    #[inline(always)]
    fn bytes_of(set: &ByteSet) -> ByteSet {
        if P::ASCII_ONLY { set.ascii_part() } else { *set }
    }
}
