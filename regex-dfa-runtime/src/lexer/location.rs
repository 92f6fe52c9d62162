//! Lines and columns, counted only when asked for.

use core::fmt;

use regex_dfa_tables::utf8;

/// A place in the input. It displays as `line:column`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Location {
    /// From 1. A line ends with `\n` or `\r\n`.
    pub line: usize,
    /// From 1, in characters, or in bytes for a byte lexer.
    pub column: usize,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// An offset whose location is known.
#[derive(Clone, Copy, Debug)]
pub(super) struct Landmark {
    pub offset: usize,
    pub location: Location,
}

impl Landmark {
    #[inline]
    pub(super) const fn first(offset: usize) -> Self {
        Self { offset, location: Location { line: 1, column: 1 } }
    }

    /// The landmark at `offset`, at a cost that follows the distance. No offset is before `origin`.
    pub(super) fn moved_to(self, offset: usize, origin: Self, input: &[u8], is_text: bool) -> Self {
        let columns =
            |bytes: &[u8]| bytes.iter().filter(|&&byte| !(is_text && utf8::is_continuation(byte))).count();
        let between = input.get(offset.min(self.offset)..offset.max(self.offset)).unwrap_or_default();
        let lines = between.iter().filter(|&&byte| byte == b'\n').count();
        let Location { line, column } = self.location;
        let location = match (lines, offset >= self.offset) {
            (0, true) => Location { line, column: column.saturating_add(columns(between)) },
            (0, false) => Location { line, column: column - columns(between) },
            (_, is_forward) => {
                let before = &input[origin.offset..offset];
                let column = match before.iter().rposition(|&byte| byte == b'\n') {
                    Some(newline) => 1 + columns(&before[newline + 1..]),
                    None => origin.location.column.saturating_add(columns(before)),
                };
                Location { line: if is_forward { line.saturating_add(lines) } else { line - lines }, column }
            }
        };
        Self { offset, location }
    }
}
