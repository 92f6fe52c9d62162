//! A pattern as operations on masks of offsets, and when that is faster than a table.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::CondenserData;
use super::bit_analysis::{Edges, simplify};
use super::bit_builder::Builder;
use super::byte_view::{ByteView, Bytes};
use crate::construction::{Expr, Operator, Term};

/// The result of an [`Operation`], named by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mask(pub usize);

/// One step of a [`BitProgram`]. See `Bits` for what each does at run time.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operation {
    /// Offset 0.
    Start,
    /// The offsets of some bytes.
    Class(Box<Bytes>),
    /// The offsets in both.
    And(Mask, Mask),
    /// The offsets in either.
    Or(Mask, Mask),
    /// The offsets in the first only.
    Without(Mask, Mask),
    /// Offsets moved forward by a distance.
    Advance(Mask, u32),
    /// Offsets moved over any run of a class.
    Run(Mask, Mask),
    /// Opens a loop. Its value starts as the given offsets, and grows with each round.
    Loop(Mask),
    /// Closes the given loop: its value grows by the second mask, which is also the result.
    Until(Mask, Mask),
}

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
    /// The longest match that is read byte by byte.
    pub longest: Option<usize>,
    /// How short text that is not ASCII gets to use the program.
    pub condenser: Option<CondenserData>,
}

impl BitProgram {
    pub(crate) fn new(terms: &[Term<Expr>], view: &ByteView) -> Option<Self> {
        Self::with_masks(terms, view, Masks::Carried).or_else(|| Self::with_masks(terms, view, Masks::Wide))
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
            longest: view.lengths.most,
            condenser: view.condenser.clone(),
        })
    }
}

/// The size past which a table is faster: it takes about as long for a byte as for ten operations,
/// or five wide ones.
fn most_operations(view: &ByteView, masks: Masks) -> usize {
    let (least, most) = (view.lengths.least, view.lengths.most.unwrap_or(usize::MAX));
    match masks {
        Masks::Carried => most.min(least.saturating_mul(2).clamp(10, 24)) * 10,
        Masks::Wide if least < 112 => most.min(least + least / 4).min(80) * 5,
        Masks::Wide => 0,
    }
}
