//! The few moves that start most tokens.
//!
//! A `match` on the first byte becomes a jump table behind a tree of comparisons, which splits
//! bytes that go the same way and mispredicts on each split. So the likely moves are tested first,
//! each by one flag.

use alloc::vec;
use alloc::vec::Vec;

use super::{Block, Move, Shortlist};
use crate::bytes::Bytes;
use crate::sorted::sort_by_key;

impl Shortlist {
    /// Lists the operators of `start`, and its moves into one of the `common_runs`.
    pub(super) fn new(start: &Block, blocks: &[Block], common_runs: &[Bytes]) -> Option<Self> {
        let target =
            |step: Move| if let Move::Go(state) = step { Some(&blocks[state.index()]) } else { None };
        let is_common = |block: &Block| {
            block.run != start.blanks && block.run.is_some_and(|run| common_runs.contains(&run))
        };
        let mut likely: Vec<_> = start
            .arms
            .iter()
            .filter(|(_, step)| matches!(step, Move::Operator(_)) || target(*step).is_some_and(is_common))
            .collect();
        sort_by_key(&mut likely, |(bytes, step)| {
            (!matches!(step, Move::Operator(_)), core::cmp::Reverse(bytes.iter().count()))
        });
        likely.truncate(3);

        let mut list = Self { first: vec![0; 256], moves: Vec::new() };

        for (&&(bytes, step), bit) in likely.iter().zip([1, 2, 4]) {
            bytes.iter().for_each(|byte| list.first[usize::from(byte)] |= bit);
            list.moves.push((bit, step));
        }
        (!list.moves.is_empty()).then_some(list)
    }
}
