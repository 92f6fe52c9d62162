//! A place in a pattern, and the options that hold there.

use alloc::boxed::Box;
use alloc::format;

use crate::construction::{Budget, ErrorKind, PatternError};

pub(super) type Result<T> = core::result::Result<T, PatternError>;

/// The options that `(?...)` sets.
#[derive(Clone, Copy, Default)]
pub(super) struct Modes {
    /// `i`.
    pub caseless: bool,
    /// `r`: case joins no ASCII letter with another character.
    pub caseless_restrict: bool,
    /// `m`.
    pub multiline: bool,
    /// `n`: only named groups capture.
    pub no_auto_capture: bool,
    /// `s`.
    pub dot_all: bool,
    /// `x`.
    pub extended: bool,
    /// `xx`: blanks mean nothing in classes either.
    pub extended_more: bool,
    /// `U`.
    pub ungreedy: bool,
}

/// What may stand inside braces, around their content.
pub(super) const BLANKS: [char; 2] = [' ', '\t'];

pub(super) struct Reader<'a> {
    pub pattern: &'a str,
    pub at: usize,
    pub modes: Modes,
    /// Whether the symbols are characters, rather than bytes.
    pub is_utf: bool,
    /// Whether a `\Q` is open.
    pub is_quoting: bool,
    /// The capture groups that have been opened.
    pub groups: u32,
    budget: &'a mut Budget,
}

impl<'a> Reader<'a> {
    pub(super) fn new(pattern: &'a str, is_utf: bool, budget: &'a mut Budget) -> Self {
        Self { pattern, at: 0, modes: Modes::default(), is_utf, is_quoting: false, groups: 0, budget }
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.pattern[self.at..]
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub(super) fn bump(&mut self) -> Option<char> {
        self.peek().inspect(|char| self.at += char.len_utf8())
    }

    /// Passes over `syntax` if it comes next and is not quoted.
    pub(super) fn eat(&mut self, syntax: &str) -> bool {
        let is_next = !self.is_quoting && self.rest().starts_with(syntax);
        self.at += if is_next { syntax.len() } else { 0 };
        is_next
    }

    /// Reads up to `most` characters that pass `test`.
    pub(super) fn take(&mut self, most: usize, test: impl Fn(char) -> bool) -> &'a str {
        let start = self.at;
        self.at +=
            self.rest().chars().take(most).take_while(|&char| test(char)).map(char::len_utf8).sum::<usize>();
        &self.pattern[start..self.at]
    }

    pub(super) fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        self.take(usize::MAX, test)
    }

    /// Passes over a `\Q` or an `\E`, if one comes next.
    pub(super) fn eat_quote_mark(&mut self) -> bool {
        if self.rest().starts_with(r"\E") {
            (self.at, self.is_quoting) = (self.at + 2, false);
            return true;
        }
        let opens = self.eat(r"\Q");
        self.is_quoting |= opens;
        opens
    }

    /// Passes over all that means nothing outside a class.
    pub(super) fn skip_ignored(&mut self) -> Result<()> {
        loop {
            let (start, is_extended) = (self.at, self.modes.extended && !self.is_quoting);
            if self.eat("(?#") {
                self.take_while(|char| char != ')');
                if !self.eat(")") {
                    return Err(self.malformed(start, "unclosed comment", "add the missing `)`"));
                }
            } else if is_extended && self.eat("#") {
                self.take_while(|char| char != '\n');
            } else if is_extended && self.peek().is_some_and(|char| self.is_layout(char)) {
                self.bump();
            } else if !self.eat_quote_mark() {
                return Ok(());
            }
        }
    }

    fn is_layout(&self, char: char) -> bool {
        matches!(char, '\t'..='\r' | ' ')
            || (self.is_utf && matches!(char, '\u{85}' | '\u{200E}' | '\u{200F}' | '\u{2028}' | '\u{2029}'))
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<()> {
        self.budget.spend(steps).map_err(|exceeded| exceeded.in_pattern(self.pattern))
    }

    /// The error for a mistake between `start` and here.
    pub(super) fn malformed(
        &self,
        start: usize,
        cause: impl Into<Box<str>>,
        help: impl Into<Box<str>>,
    ) -> PatternError {
        PatternError::new(ErrorKind::Syntax, self.pattern, start..self.at, cause, help)
    }

    /// The error for one of `features`, which PCRE2 has, between `start` and here.
    pub(super) fn unsupported(&self, start: usize, features: &str, help: &str) -> PatternError {
        let cause = format!("{features} are not supported");
        PatternError::new(ErrorKind::Unsupported, self.pattern, start..self.at, cause, help)
    }

    pub(super) fn back_reference(&self, start: usize) -> PatternError {
        let help =
            "a finite automaton cannot remember text; list the alternatives, or compare the parts in code";
        self.unsupported(start, "back-references", help)
    }

    pub(super) fn recursion(&self, start: usize) -> PatternError {
        let help = "a finite automaton has no stack; write the group out, as deep as it may nest";
        self.unsupported(start, "recursion and calls of groups", help)
    }
}
