//! The assertions with which a pattern starts and ends.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::context::{Condition, Kind};

use super::{Expr, LookAround, SymbolSet};

pub(super) const LINE_FEED: u32 = b'\n' as u32;

/// Where a match must end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ending {
    Open,
    AtEnd,
    /// As with PCRE2's `$`.
    AtEndOrLastLineFeed,
}

impl Ending {
    /// By the last of `parts`.
    pub(super) fn of(parts: &[Expr]) -> Self {
        let is_line_feed = |expr: &Expr| matches!(expr.spine()[..], [Expr::Set(set)] if *set == SymbolSet::single(LINE_FEED));
        match parts.last() {
            Some(last) if *last == Expr::end() => Self::AtEnd,
            Some(Expr::Union(choices))
                if choices.iter().all(|choice| Self::of(core::slice::from_ref(choice)) == Self::AtEnd) =>
            {
                Self::AtEnd
            }
            Some(last @ (Expr::Group(..) | Expr::Concat(_))) => Self::of(last.children()),
            Some(Expr::Look(LookAround { is_behind: false, is_negated: false }, body)) => {
                match body.spine()[..] {
                    [Expr::Repeat { body, min: 0, max: Some(1), .. }, last]
                        if *last == Expr::end() && is_line_feed(body) =>
                    {
                        Self::AtEndOrLastLineFeed
                    }
                    _ => Self::Open,
                }
            }
            _ => Self::Open,
        }
    }

    pub(super) fn or(self, other: Self) -> Self {
        if self == Self::Open { other } else { self }
    }
}

impl Expr {
    /// `\A`.
    pub(crate) fn start() -> Self {
        Self::Assert(Condition::from_fn(|behind, _| behind == Kind::Edge))
    }

    /// `\z`.
    pub(crate) fn end() -> Self {
        Self::Assert(Condition::from_fn(|_, ahead| ahead == Kind::Edge))
    }

    /// The parts of a sequence, with its groups left whole.
    pub(super) fn spine(&self) -> Vec<&Self> {
        if let Self::Concat(parts) = self { parts.iter().flat_map(Self::spine).collect() } else { vec![self] }
    }

    /// The same whole inputs, without a last `$` of PCRE2's. Such a look-ahead would rule out the quick shapes.
    pub(super) fn without_last_dollar(self) -> Self {
        match self {
            Self::Concat(mut parts) if Ending::of(&parts) == Ending::AtEndOrLastLineFeed => {
                let last = parts.pop().map(Self::without_last_dollar);
                Self::Concat(
                    parts.into_iter().chain(last.filter(|last| !matches!(last, Self::Look(..)))).collect(),
                )
            }
            Self::Group(index, body) => Self::Group(index, body.without_last_dollar().into()),
            other => other,
        }
    }

    /// The whole inputs that start with a match. `any` is every symbol.
    pub(super) fn with_any_rest(self, any: SymbolSet) -> Self {
        let line_feed = Self::Set(SymbolSet::single(LINE_FEED)).into();
        match Ending::of(core::slice::from_ref(&self)) {
            Ending::AtEnd => self,
            Ending::AtEndOrLastLineFeed => {
                let rest = Self::Repeat { body: line_feed, min: 0, max: Some(1), greedy: true };
                Self::Concat(vec![self.without_last_dollar(), rest])
            }
            Ending::Open => Self::Concat(vec![self, Self::Set(any).at_least(0)]),
        }
    }
}
