//! The text that the parser reads, for a pattern in either dialect.

use core::ops::Range;

use super::dialect::Dialect;
use super::flags::{Case, Flags};
use super::foreign;
use super::pcre::{self, Translation};
use crate::construction::{Budget, PatternError};

pub(super) struct Source<'a> {
    /// In the regex crate's syntax.
    pub text: &'a str,
    /// Those that `text` starts out with.
    pub flags: Flags,
    translation: Option<&'a Translation>,
}

impl Source<'_> {
    /// Where the user wrote `span` of the text.
    pub(super) fn origin(&self, span: Range<usize>) -> Range<usize> {
        self.translation.map_or(span.clone(), |translation| translation.origin(span))
    }
}

/// Runs `parse` on the source of `pattern`, and draws its error on `pattern`.
pub(super) fn with_source<T>(
    pattern: &str,
    flags: Flags,
    is_subpattern: &dyn Fn(&str) -> bool,
    budget: &mut Budget,
    parse: impl FnOnce(&Source<'_>, &mut Budget) -> Result<T, PatternError>,
) -> Result<T, PatternError> {
    if flags.dialect == Dialect::Rust {
        return parse(&Source { text: pattern, flags, translation: None }, budget)
            .map_err(|error| foreign::explained(error, flags, is_subpattern));
    }
    let translation = pcre::translate(pattern, flags, is_subpattern, budget)?;
    let flags = Flags { case: Case::Sensitive, ..flags };
    let source = Source { text: &translation.text, flags, translation: Some(&translation) };
    parse(&source, budget).map_err(|error| {
        let is_whole = error.span().len() >= source.text.len();
        let span = if is_whole { 0..pattern.len() } else { source.origin(error.span()) };
        error.moved_to(pattern, span)
    })
}
