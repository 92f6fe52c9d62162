//! The error for a pattern that cannot be built, with a caret under the fault.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt;
use core::ops::Range;

use unicode_width::UnicodeWidthStr;

/// Why a pattern was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The pattern is malformed.
    Syntax,
    /// It uses something that no finite automaton can do, such as a back-reference.
    Unsupported,
    /// It is nested too deeply.
    TooDeep,
    /// Its counted repeats are too large to write out.
    TooManyPositions,
    /// Its automaton has more states than `max_states`.
    TooManyStates,
    /// Building it takes more steps than `max_work`.
    TooMuchWork,
}

/// A refused pattern. It displays the cause, the pattern with the fault marked, and the way out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PatternError {
    kind: ErrorKind,
    span: Range<usize>,
    pattern: Box<str>,
    cause: Box<str>,
    help: Box<str>,
    has_fallback: bool,
}

impl PatternError {
    pub(crate) fn new(
        kind: ErrorKind,
        pattern: &str,
        span: Range<usize>,
        cause: impl Into<Box<str>>,
        help: impl Into<Box<str>>,
    ) -> Self {
        Self {
            kind,
            span,
            pattern: pattern.into(),
            cause: cause.into(),
            help: help.into(),
            has_fallback: false,
        }
    }

    /// The same error, drawn on a `pattern` that has the same offsets.
    pub(crate) fn about(self, pattern: &str) -> Self {
        Self { pattern: pattern.into(), ..self }
    }

    /// The same error, at `span` of the `pattern` that its text was translated from.
    pub(crate) fn moved_to(self, pattern: &str, span: Range<usize>) -> Self {
        Self { span, ..self.about(pattern) }
    }

    pub(crate) fn with_more_help(self, more: &str) -> Self {
        Self { help: [&self.help, more].concat().into(), ..self }
    }

    pub(crate) fn pattern(&self) -> &str {
        &self.pattern
    }

    /// The same kind of error, for patterns that are too large only together.
    pub(crate) fn for_whole_set(self) -> Self {
        Self::new(
            self.kind,
            "",
            0..0,
            "the patterns of the set are too large together",
            "split the set, or raise `max_work`",
        )
    }

    pub(crate) fn marked_for_fallback(self) -> Self {
        Self { has_fallback: true, ..self }
    }

    /// Whether the pattern is well formed, and only its DFA too large.
    #[doc(hidden)]
    #[must_use]
    pub fn __has_fallback(&self) -> bool {
        self.has_fallback
    }

    /// What went wrong.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The bytes of the pattern that are at fault.
    #[must_use]
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    fn draw(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (before, from) = self.pattern.split_at(self.span.start);
        let line_start = before.rfind('\n').map_or(0, |at| at + 1);
        let line_rest = from.lines().next().unwrap_or_default();
        let (fault, after) = line_rest.split_at(self.span.len().min(line_rest.len()));

        let mut lead = String::new();
        if self.pattern.contains('\n') {
            lead = alloc::format!("line {}: ", before.matches('\n').count() + 1);
        }
        let before = &before[line_start..];
        match before.char_indices().nth_back(CONTEXT - 1) {
            Some((cut, _)) if cut > 0 => lead = lead + "..." + &printable(&before[cut..]),
            _ => lead += &printable(before),
        }
        let (fault, after) = match fault.char_indices().nth(2 * CONTEXT) {
            Some((cut, _)) => (printable(&fault[..cut]), "...".into()),
            None => match after.char_indices().nth(CONTEXT) {
                Some((cut, _)) => (printable(fault), printable(&after[..cut]) + "..."),
                None => (printable(fault), printable(after)),
            },
        };
        writeln!(f, "    {lead}{fault}{after}")?;
        writeln!(f, "    {}{}", " ".repeat(lead.width()), "^".repeat(fault.width().max(1)))
    }
}

/// The characters shown on each side of a fault.
const CONTEXT: usize = 36;

/// Control characters would move the caret, or act on the terminal.
fn printable(text: &str) -> String {
    let mut shown = String::new();
    for char in text.chars() {
        match char {
            '\t' => shown.push(' '),
            '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => shown.extend(char.escape_unicode()),
            _ if char.is_control() => shown.extend(char.escape_debug()),
            _ => shown.push(char),
        }
    }
    shown
}

impl fmt::Display for PatternError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", printable(&self.cause))?;
        if !self.pattern.is_empty() {
            self.draw(f)?;
        }
        write!(f, "help: {}", printable(&self.help))
    }
}

impl core::error::Error for PatternError {}
