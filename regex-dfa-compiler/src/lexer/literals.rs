//! Stretches of a token that have only one spelling.
//!
//! One comparison stands for all their states. That is faster than a branch for each byte, and the optimiser
//! takes minutes over a thousand such branches.

use alloc::vec::Vec;

use super::{Block, Literal, Move};
use crate::construction::StateId;

/// A shorter stretch takes less code byte by byte.
const SHORTEST: usize = 3;
/// Each state of a stretch is planned as the start of one, so this bounds the work.
const LONGEST: usize = 32;

/// Makes each block that starts such a stretch pass over all of it.
pub(super) fn collapse(blocks: &mut [Block]) {
    let moves: Vec<_> = blocks.iter().map(only_move).collect();
    for (index, block) in blocks.iter_mut().enumerate() {
        let mut literal = Literal { bytes: Vec::new(), then: StateId(index as u32) };
        while let Some((byte, next)) = moves[literal.then.index()].filter(|_| literal.bytes.len() < LONGEST) {
            literal.bytes.push(byte);
            literal.then = next;
        }
        if literal.bytes.len() >= SHORTEST {
            *block = Block { literal: Some(literal), ..Block::default() };
        }
    }
}

/// The ASCII byte that must come next and the state after it, if no token can end here.
fn only_move(block: &Block) -> Option<(u8, StateId)> {
    let can_only_fail = block.mark.is_none() && block.run.is_none() && block.at_end == Move::Fail;
    match &block.arms[..] {
        [(bytes, Move::Go(next)), (_, Move::Fail)] if can_only_fail && bytes.count() == 1 => {
            Some((bytes.iter().find(u8::is_ascii)?, *next))
        }
        _ => None,
    }
}
