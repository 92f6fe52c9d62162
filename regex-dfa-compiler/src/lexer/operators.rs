//! Short tokens that the fast path finds by table, with no branch between them.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::automaton::Cells;
use regex_dfa_tables::lexer::Operators;

use super::shortlist::share;
use super::{ActionId, Block, Move};
use crate::bytes::Bytes;
use crate::construction::StateId;
use crate::encode::Arena;
use crate::sorted::sort_by_key;

const LONGEST: usize = 4;
const MOST_TOKENS: usize = 64;
/// With fewer first bytes that can lead to longer tokens, these stay direct code.
const FEWEST_LONGER: usize = 4;
/// A move that is commoner than this has a branch of its own.
const MOST_SHARE: usize = 300;

/// The tables for the first bytes of one start that lead only to short, plain tokens.
#[derive(Clone, Debug)]
pub enum OperatorTable<'a> {
    /// Each is one byte: the action for each byte.
    Single(Cells<'a>),
    /// Some are longer.
    Several(Operators<'a>),
}

type Token = (Vec<Bytes>, ActionId);

/// Takes the suitable arms out of the start `block`, and puts in one with the move `lookup`.
pub(super) fn extract<'a>(
    block: &mut Block,
    blocks: &[Block],
    skip: ActionId,
    lookup: Move,
    arena: &'a Arena,
) -> Option<OperatorTable<'a>> {
    // The end of a longer token waits for its look-up. That pays only if a branch would often fail.
    let is_single = |step: &Move| matches!(step, Move::Go(state) if blocks[state.index()].settled.is_some());
    let group = |(bytes, step): &(Bytes, Move)| match *step {
        Move::Go(state) if blocks[state.index()].accepts.is_some() && share(bytes) <= MOST_SHARE => {
            collect(blocks, state, vec![*bytes], skip)
        }
        _ => None,
    };
    let longer = block.arms.iter().filter(|arm| !is_single(&arm.1) && group(arm).is_some()).count();
    let mut tokens = Vec::new();
    let (mut taken, mut kept) = (Vec::new(), Vec::new());
    for arm @ (bytes, step) in &block.arms {
        let group = group(arm).filter(|_| longer >= FEWEST_LONGER || is_single(step));
        match group.filter(|group| tokens.len() + group.len() <= MOST_TOKENS) {
            Some(group) => {
                tokens.extend(group);
                taken.push(*bytes);
            }
            None => kept.push((*bytes, *step)),
        }
    }
    if taken.len() < 2 {
        return None;
    }
    kept.push((Bytes::matching(|byte| taken.iter().any(|bytes| bytes.has(byte))), lookup));
    block.arms = kept;
    sort_by_key(&mut tokens, |(path, _)| core::cmp::Reverse(path.len()));
    Some(tables(&tokens, arena))
}

/// The tokens through `state`, if all are short and plain.
fn collect(blocks: &[Block], state: StateId, path: Vec<Bytes>, skip: ActionId) -> Option<Vec<Token>> {
    let block = &blocks[state.index()];
    if path.len() > LONGEST
        || block.run.is_some()
        || !block.is_bytewise
        || block.accepts.is_some_and(|action| action >= skip)
    {
        return None;
    }
    let mut tokens = Vec::new();
    for (bytes, step) in &block.arms {
        if let Move::Go(next) = *step {
            tokens.extend(collect(blocks, next, [&path[..], &[*bytes]].concat(), skip)?);
            (tokens.len() <= MOST_TOKENS).then_some(())?;
        }
    }
    tokens.extend(block.accepts.map(|action| (path, action)));
    Some(tokens)
}

fn tables<'a>(tokens: &[Token], arena: &'a Arena) -> OperatorTable<'a> {
    let those = |test: &dyn Fn(&[Bytes]) -> bool| {
        tokens.iter().enumerate().map(|(index, (path, _))| u64::from(test(path)) << index).sum::<u64>()
    };
    let longest = tokens[0].0.len();
    if longest == 1 {
        let action =
            |byte| tokens.iter().find(|(path, _)| path[0].has(byte)).map_or(0, |(_, action)| action.0);
        return OperatorTable::Single(arena.cells(&(0..=255).map(action).collect::<Vec<_>>()));
    }
    let mut allowed = Vec::new();
    for offset in 0..longest {
        for byte in 0..=255 {
            allowed.extend(those(&|path| path.get(offset).is_none_or(|bytes| bytes.has(byte))).to_le_bytes());
        }
    }
    let mut actions: Vec<_> = tokens.iter().map(|(_, action)| action.0).collect();
    actions.resize(MOST_TOKENS, 0);
    let longer: Vec<_> = (0..longest).map(|offset| those(&|path| path.len() > offset)).collect();
    OperatorTable::Several(Operators {
        allowed: arena.list(&allowed),
        longer: arena.list(&longer),
        actions: arena.cells(&actions),
    })
}
