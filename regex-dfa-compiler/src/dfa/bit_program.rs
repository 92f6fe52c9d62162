//! A pattern as operations on masks of offsets, and when that is faster than a table.

use alloc::vec::Vec;

use super::bit_analysis::{Edges, simplify};
use super::bit_builder::Builder;
use super::bit_facts::Facts;
use super::bit_optimizer::optimize;
use super::byte_view::ByteView;
use super::forgetting::forgets_runs_of;
use super::{Coverage, Mask, Operation};
use crate::bytes::Bytes;
use crate::construction::{Compiled, Expr, Operator, Term};

/// Straight-line code, but for the loops that some starred groups need.
#[derive(Clone, Debug)]
pub struct BitProgram {
    /// The steps, in order.
    pub operations: Vec<Operation>,
    /// For each step, whether it follows a match from the start, rather than describing the text.
    pub follows_match: Vec<bool>,
    /// Where the input may end.
    pub result: Mask,
    /// The bytes that a match can start with.
    pub first: Bytes,
    /// A class of whose long runs only the first and the last block need be read.
    pub skipped: Option<(Mask, Bytes)>,
    /// The longest match that is read byte by byte.
    pub longest: Option<usize>,
}

impl BitProgram {
    pub(super) fn new(Compiled { terms, automaton, .. }: &Compiled, view: &ByteView) -> Option<Self> {
        let most = most_operations(view);
        let build = |shared_fields| {
            // The limit is for the program once it is optimised.
            let mut builder = Builder::new(2 * most, shared_fields);
            let result = translate(terms, view, &mut builder);
            (
                builder.repeated_fields(),
                result.map(|result| optimize(builder.operations, result, view.coverage)),
            )
        };
        let (fields, plain) = build(Vec::new());
        let sharing = if fields.is_empty() { None } else { build(fields).1 };
        let cost = |(operations, _): &(Vec<_>, _)| operations.iter().map(Operation::cost).sum::<usize>();
        let (operations, result) =
            sharing.into_iter().chain(plain).min_by_key(cost).filter(|program| cost(program) <= most)?;
        let facts = Facts::of_all(&operations);
        // A view of ASCII alone has merged the states that only later, other characters tell apart.
        let whole = if view.coverage == Coverage::Ascii { automaton } else { &view.automaton };
        Some(Self {
            skipped: widest_run(&operations, &facts, view).filter(|(_, set)| forgets_runs_of(whole, set)),
            follows_match: facts.iter().map(|facts| facts.follows_match).collect(),
            operations,
            result,
            first: view.first,
            longest: view.lengths.most,
        })
    }

    /// Whether it beats a table on non-ASCII text, where a mask moves one character at a time.
    pub(super) fn suits_characters(&self) -> bool {
        const MOST_MOVES: u32 = 80;
        let moves = |step: &Operation| if let Operation::Advance(_, distance) = step { *distance } else { 0 };
        self.operations.iter().map(moves).sum::<u32>() <= MOST_MOVES
    }
}

/// Has `builder` match `terms`, and gives the offsets where they end.
fn translate(terms: &[Term<Expr>], view: &ByteView, builder: &mut Builder) -> Option<Mask> {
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
    stack.pop()
}

/// Among the masks that are run over, the one that can hold the most bytes, and those bytes.
fn widest_run(operations: &[Operation], facts: &[Facts], view: &ByteView) -> Option<(Mask, Bytes)> {
    let repeated = operations.iter().filter_map(Operation::repeated).map(|class| (class, facts[class.0].at));
    let (class, set) = repeated.max_by_key(|(_, set)| set.count())?;
    Some((class, view.coverage.bytes_of(&set)))
}

/// The size past which a table is faster: it takes about as long for a byte as for ten operations.
fn most_operations(view: &ByteView) -> usize {
    let (least, most) = (view.lengths.least, view.lengths.most.unwrap_or(usize::MAX));
    if view.needs_names() { 100 } else { most.min(least.saturating_mul(2).clamp(10, 24)) * 10 }
}
