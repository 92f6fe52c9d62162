//! Other forms of an expression, for the automata of a search.

use alloc::vec;
use alloc::vec::Vec;

use crate::construction::Expr;

impl Expr {
    /// The expression without groups, and read backward if `reverses`.
    pub(super) fn rebuilt(&self, reverses: bool) -> Self {
        let mut parts: Vec<_> = self.children().iter().map(|part| part.rebuilt(reverses)).collect();
        match *self {
            Self::Assert(condition) if reverses => {
                Self::Assert(regex_dfa_tables::context::Condition::from_fn(|behind, ahead| {
                    condition.holds(ahead, behind)
                }))
            }
            Self::Set(_) | Self::Assert(_) => self.clone(),
            Self::Union(_) => Self::Union(parts),
            Self::Group(..) => parts.remove(0),
            Self::Repeat { min, max, greedy, .. } => {
                Self::Repeat { body: parts.remove(0).into(), min, max, greedy }
            }
            Self::Concat(_) => {
                if reverses {
                    parts.reverse();
                }
                Self::Concat(parts)
            }
        }
    }

    /// The parts that every match goes through in order, with groups opened.
    pub(super) fn sequence(&self) -> Vec<&Self> {
        match self {
            Self::Concat(_) | Self::Group(..) => self.children().iter().flat_map(Self::sequence).collect(),
            _ => vec![self],
        }
    }
}
