//! The code for one state of a fast path, as data.

use alloc::vec::Vec;

use super::ActionId;
use crate::bytes::Bytes;
use crate::construction::{ClassId, StateId};

/// What the code does on seeing a byte, or a class of non-ASCII characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Move {
    /// Reads it and goes to a state.
    Go(StateId),
    /// Reads the whole character that it starts, and goes to a state.
    GoChar(StateId),
    /// Ends the token before it.
    Emit(ActionId),
    /// Ends the token before it, and looks it up in the keywords with this index.
    EmitName(usize),
    /// Ends the token before it, if what follows settles this verdict in favour of a rule.
    Decide(u32),
    /// Finds its character's class in [`Block::wide`].
    Decode,
    /// Goes back to the last [`Block::mark`], or else gives an error.
    Fail,
    /// Leaves the token to the general path.
    #[default]
    General,
}

/// The code for one state.
#[derive(Clone, Debug, Default)]
pub struct Block {
    /// What must come next, if that is all there is to the state.
    pub literal: Option<Literal>,
    /// The bytes that stay in the state.
    pub run: Option<Bytes>,
    /// The classes of the non-ASCII characters that stay in the state, unless `run` has them all.
    pub char_run: Vec<ClassId>,
    /// For a `char_run`, a bit for each character of up to two bytes that stays, ASCII too.
    pub narrow_run: Vec<u8>,
    /// For a start, the blanks that can be passed over before the token.
    pub blanks: Option<Bytes>,
    /// Whether any run of the blanks is a single skipped token.
    pub blanks_are_one_token: bool,
    /// For a start, the moves to test before the arms.
    pub shortlist: Option<Shortlist>,
    /// The move for every byte that can end the run.
    pub arms: Vec<(Bytes, Move)>,
    /// The moves for [`Move::Decode`].
    pub wide: Vec<(Vec<ClassId>, Move)>,
    /// The move at the end of the input.
    pub at_end: Move,
    /// What to do here if a longer attempt fails; `None` if no token ends here.
    pub mark: Option<Move>,
    /// The move, if it is the same whatever follows, the end of the input included.
    pub settled: Option<Move>,
}

/// Bytes without which the attempt fails.
#[derive(Clone, Debug)]
pub struct Literal {
    /// The bytes, which are ASCII.
    pub bytes: Vec<u8>,
    /// The state after them.
    pub then: StateId,
}

/// A move applies if the flags of the token's first byte share a bit of its mask.
#[derive(Clone, Debug)]
pub struct Shortlist {
    /// The flags of each first byte.
    pub first: Vec<u8>,
    /// The masks and their moves.
    pub moves: Vec<(u8, Move)>,
}
