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

        let mut list = Self { first: vec![0; 256], second: None, moves: Vec::new() };
        let mut bits = (0..8).map(|bit| 1 << bit);
        for (&&(bytes, step), bit) in likely.iter().zip(bits.by_ref()) {
            bytes.iter().for_each(|byte| list.first[usize::from(byte)] |= bit);
            list.moves.push((bit, step));
        }
        // A letter that can also open a literal, like `r` in `r"..."`, starts a plain name unless
        // the next byte says otherwise.
        for &(bytes, step) in start.arms.iter().filter(|arm| !likely.contains(arm)) {
            let Some(prefix) = target(step).filter(|block| block.run.is_none() && block.char_run.is_empty())
            else {
                continue;
            };
            for (mask, common_step) in &mut list.moves {
                let Some(common) = target(*common_step) else { continue };
                let agrees = Bytes::matching(|byte| {
                    let expected = if common.run.is_some_and(|run| run.has(byte)) {
                        Some(*common_step)
                    } else {
                        common.step(byte)
                    };
                    byte.is_ascii() && prefix.step(byte) == expected
                });
                if let Some(bit) = (agrees.iter().count() > 100).then(|| bits.next()).flatten() {
                    *mask |= bit;
                    bytes.iter().for_each(|byte| list.first[usize::from(byte)] |= bit);
                    let second = list.second.get_or_insert_with(|| vec![0xFF; 256]);
                    (0..=255)
                        .filter(|&byte| !agrees.has(byte))
                        .for_each(|byte| second[usize::from(byte)] &= !bit);
                }
            }
        }
        (!list.moves.is_empty()).then_some(list)
    }
}
