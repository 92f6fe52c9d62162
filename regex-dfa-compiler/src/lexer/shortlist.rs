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

/// About how many of a thousand tokens of source code start with one of `bytes`.
pub(super) fn share(bytes: &Bytes) -> usize {
    let of = |byte| match byte {
        b' ' => 200,
        b'\n' => 70,
        b'(' | b')' | b',' | b'.' | b':' | b';' | b'=' | b'"' | b'{' | b'}' => 30,
        b'a'..=b'z' => 12,
        b'0'..=b'9' => 4,
        b'!'..=b'~' => 3,
        _ => 0,
    };
    bytes.iter().map(of).sum()
}

impl Shortlist {
    /// A rarer move is left to the `match`.
    const LEAST_SHARE: usize = 60;

    /// Lists the likeliest moves of `start`.
    pub(super) fn new(start: &Block) -> Option<Self> {
        let mut likely = Vec::new();
        for &(bytes, step) in &start.arms {
            let bytes = Bytes::matching(|byte| {
                bytes.has(byte) && !start.blanks.is_some_and(|blanks| blanks.has(byte))
            });
            likely.push((share(&bytes), bytes, step));
        }
        // An error is likely only in a lexer that picks a few things out of free text.
        likely.retain(|&(share, _, step)| share >= if step == Move::Fail { 700 } else { Self::LEAST_SHARE });
        sort_by_key(&mut likely, |(share, ..)| core::cmp::Reverse(*share));
        let mut list = Self { first: vec![0; 256], moves: Vec::new() };
        for ((_, bytes, step), bit) in likely.into_iter().zip([1, 2, 4, 8]) {
            bytes.iter().for_each(|byte| list.first[usize::from(byte)] |= bit);
            list.moves.push((bit, step));
        }
        (!list.moves.is_empty()).then_some(list)
    }
}
