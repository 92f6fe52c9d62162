//! What the public types ask of an engine.

use core::panic::{RefUnwindSafe, UnwindSafe};

use regex_dfa_tables::search::Groups;

/// The value of a slot whose group took no part in the match.
pub(crate) const UNSET: usize = usize::MAX;

/// The start and end of a match.
pub type Span = (usize, usize);

/// What a caller needs to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    /// Only whether there is a match; the span may then be any.
    Verdict,
    /// Where the match is.
    Span,
}

/// A compiled pattern. `at` is inside `haystack`, and for text at a character boundary.
pub trait Engine: Send + Sync + UnwindSafe + RefUnwindSafe {
    /// The pattern as it was written.
    fn pattern(&self) -> &str;

    /// Its groups.
    fn groups(&self) -> Groups<'_>;

    /// Whether it does without prebuilt DFAs.
    fn is_fallback(&self) -> bool;

    /// The first match from `at` on.
    fn find(&self, haystack: &[u8], at: usize, wanted: Wanted) -> Option<Span>;

    /// [`find`](Self::find), which also fills in `slots`, from `first_slot` on. Group 1 has the
    /// slots 0 and 1.
    fn capture(&self, haystack: &[u8], at: usize, first_slot: usize, slots: &mut [usize]) -> Option<Span>;
}
