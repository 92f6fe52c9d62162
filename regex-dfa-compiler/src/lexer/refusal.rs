//! Why a grammar is refused.

use alloc::vec::Vec;

use crate::construction::{Exceeded, RuleId};

/// A fault in a grammar. Each example is a shortest input.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields are named in each variant's sentence")]
pub enum Conflict {
    /// `rule` matches the empty string.
    Empty { rule: RuleId },
    /// Nothing decides between `rule` and the earlier `other` on `example`.
    Tie { rule: RuleId, other: RuleId, example: Vec<u8> },
    /// `rule` never wins; on `example`, it loses to `winner`.
    Hidden { rule: RuleId, winner: RuleId, example: Vec<u8> },
    /// `rule` matches no input at all.
    Void { rule: RuleId },
}

/// Why a lexer cannot be built.
#[derive(Clone, Debug)]
pub enum Refusal {
    /// One rule, or else all together, are over a limit.
    Limit(Option<RuleId>, Exceeded),
    /// A rule looks at more than one character before its token.
    FarBehind(RuleId),
    /// Rules contradict each other or themselves.
    Conflicts(Vec<Conflict>),
}

impl From<Exceeded> for Refusal {
    fn from(exceeded: Exceeded) -> Self {
        Self::Limit(None, exceeded)
    }
}
