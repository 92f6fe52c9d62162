//! What a bit-parallel program needs to know about an expression.

use alloc::vec::Vec;

use regex_dfa_tables::context::{Condition, Kind};

use super::byte_view::ByteView;
use crate::construction::{Expr, SymbolSet, Symbols};

/// The furthest that a mask moves in one step.
pub(super) const MOST_DISTANCE: u32 = 63;

#[derive(Clone, Copy)]
pub(super) struct Edges {
    pub at_start: bool,
    pub at_end: bool,
}

/// `expr` over bytes, without groups, nested sequences or anchors at its edges. `None` if it has
/// another assertion.
pub(super) fn simplify(expr: &Expr, view: &ByteView, edges: Edges) -> Option<Expr> {
    let inside = Edges { at_start: false, at_end: false };
    Some(match expr {
        Expr::Set(set) => Expr::Set(Symbols::Bytes.bytes(view.condensed(set).ranges())),
        Expr::Look(..) => return None,
        Expr::Group(_, body) => simplify(body, view, edges)?,
        Expr::Assert(condition) => {
            let here = Condition::from_fn(|behind, ahead| {
                (behind == Kind::Edge || !edges.at_start) && (ahead == Kind::Edge || !edges.at_end)
            });
            (here & *condition == here).then(|| Expr::Concat(Vec::new()))?
        }
        Expr::Union(choices) => {
            Expr::Union(choices.iter().map(|choice| simplify(choice, view, edges)).collect::<Option<_>>()?)
        }
        Expr::Repeat { body, min, max, .. } => {
            Expr::Repeat { body: simplify(body, view, inside)?.into(), min: *min, max: *max, greedy: true }
        }
        Expr::Concat(parts) => {
            let is_assertion = |part: &&Expr| matches!(part, Expr::Assert(_));
            let (leading, trailing) = (
                parts.iter().take_while(is_assertion).count(),
                parts.iter().rev().take_while(is_assertion).count(),
            );
            let mut flat = Vec::new();
            for (index, part) in parts.iter().enumerate() {
                let at_end = edges.at_end && index + trailing + 1 >= parts.len();
                match simplify(part, view, Edges { at_start: edges.at_start && index <= leading, at_end })? {
                    Expr::Concat(inner) => flat.extend(inner),
                    other => flat.push(other),
                }
            }
            if flat.len() == 1 { flat.remove(0) } else { Expr::Concat(flat) }
        }
    })
}

/// The bytes of an expression that matches single bytes only.
pub(super) fn single_bytes(expr: &Expr) -> Option<SymbolSet> {
    match expr {
        Expr::Set(set) => Some(set.clone()),
        Expr::Union(choices) => choices
            .iter()
            .try_fold(SymbolSet::default(), |all, choice| Some(all.union(&single_bytes(choice)?))),
        _ => None,
    }
}

/// The bytes that a match of `expr` can start with.
pub(super) fn first_bytes(expr: &Expr) -> SymbolSet {
    let parts = expr.children();
    let reached = match expr {
        Expr::Set(set) => return set.clone(),
        Expr::Concat(_) => parts.iter().take_while(|part| part.can_be_empty()).count() + 1,
        _ => parts.len(),
    };
    parts.iter().take(reached).fold(SymbolSet::default(), |all, part| all.union(&first_bytes(part)))
}

/// The width of a part whose matches can be found without knowing where a match has got to.
pub(super) fn block_width(expr: &Expr) -> Option<u32> {
    let has_empty_part = expr.any(&|part| part.width() == Some(0));
    expr.width().filter(|&width| width <= MOST_DISTANCE && !has_empty_part)
}

/// The body of a loop, split at a byte that it holds exactly once.
pub(super) struct List {
    pub head: Expr,
    pub separator: SymbolSet,
    pub tail: Expr,
    /// The bytes of `head` and `tail`.
    pub inside: SymbolSet,
}

impl List {
    pub(super) fn of(body: &Expr) -> Option<Self> {
        let Expr::Concat(parts) = body else { return None };
        // Each try reads the whole body.
        (0..parts.len().min(32)).find_map(|index| {
            let (separator, head, tail) =
                (single_bytes(&parts[index])?, &parts[..index], &parts[index + 1..]);
            let inside = bytes_in(head).union(&bytes_in(tail));
            (0..=255).all(|byte| !(separator.contains(byte) && inside.contains(byte))).then(|| Self {
                head: Expr::Concat(head.into()),
                separator,
                tail: Expr::Concat(tail.into()),
                inside,
            })
        })
    }
}

pub(super) fn bytes_in(parts: &[Expr]) -> SymbolSet {
    parts.iter().fold(SymbolSet::default(), |all, part| match part {
        Expr::Set(set) => all.union(set),
        _ => all.union(&bytes_in(part.children())),
    })
}
