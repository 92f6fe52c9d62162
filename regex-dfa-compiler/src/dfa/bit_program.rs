//! A pattern as operations on masks of offsets, and when that is faster than a table.

use alloc::vec::Vec;

use super::bit_analysis::{Edges, simplify};
use super::bit_builder::Builder;
use super::byte_view::ByteView;
use super::{Mask, Operation};
use crate::bytes::Bytes;
use crate::construction::{Expr, Operator, Term};

/// The kind of a program's masks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Masks {
    /// 64 offsets, with bits carried into the next block.
    Carried,
    /// 128 offsets, and no more.
    Wide,
}

/// Straight-line code, but for the loops that some starred groups need.
#[derive(Clone, Debug)]
pub struct BitProgram {
    /// The steps, in order.
    pub operations: Vec<Operation>,
    /// For each step, whether it follows a match from the start, rather than describing the text.
    pub follows_match: Vec<bool>,
    /// Where the input may end.
    pub result: Mask,
    /// What the steps work on.
    pub masks: Masks,
    /// The bytes that a match can start with.
    pub first: Bytes,
    /// The longest match that is read byte by byte.
    pub longest: Option<usize>,
}

impl BitProgram {
    pub(super) fn new(terms: &[Term<Expr>], view: &ByteView) -> Option<Self> {
        Self::with_masks(terms, view, Masks::Carried).or_else(|| Self::with_masks(terms, view, Masks::Wide))
    }

    /// Whether it beats a table on non-ASCII text, where a mask moves one character at a time.
    pub(super) fn suits_characters(&self) -> bool {
        const MOST_MOVES: u32 = 80;
        let moves = |step: &Operation| if let Operation::Advance(_, distance) = step { *distance } else { 0 };
        self.operations.iter().map(moves).sum::<u32>() <= MOST_MOVES
    }

    fn with_masks(terms: &[Term<Expr>], view: &ByteView, masks: Masks) -> Option<Self> {
        let mut builder = Builder::new(most_operations(view, masks));
        let start = builder.push(Operation::Start)?;
        let mut stack = Vec::new();
        for term in terms {
            let mask = match term {
                Term::Pattern(expr) => {
                    builder.after(&simplify(expr, view, Edges { at_start: true, at_end: true })?, start)?
                }
                Term::Everything => return None,
                Term::Apply(operator) => {
                    let (right, left) = (stack.pop()?, stack.pop()?);
                    builder.push(match operator {
                        Operator::And => Operation::And(left, right),
                        Operator::Or => Operation::Or(left, right),
                        Operator::Minus => Operation::Without(left, right),
                    })?
                }
            };
            stack.push(mask);
        }
        let result = stack.pop()?;
        Some(Self {
            operations: builder.operations,
            follows_match: builder.follows_match,
            result,
            masks,
            first: view.first,
            longest: view.lengths.most,
        })
    }
}

/// The size past which a table is faster: it takes about as long for a byte as for ten operations,
/// or five wide ones.
fn most_operations(view: &ByteView, masks: Masks) -> usize {
    let (least, most) = (view.lengths.least, view.lengths.most.unwrap_or(usize::MAX));
    match masks {
        Masks::Carried if view.needs_names() => 100,
        Masks::Carried => most.min(least.saturating_mul(2).clamp(10, 24)) * 10,
        Masks::Wide if least < 112 => most.min(least + least / 4).min(80) * 5,
        Masks::Wide => 0,
    }
}
