//! One of PCRE2's spellings on its own, for an error in a pattern that is read as the regex crate's.

use alloc::format;
use alloc::string::String;
use core::ops::Range;

use super::escape::{self, Escape, Place};
use super::group::{self, Opening};
use super::reader::{Reader, Result};
use super::{repeat, set};
use crate::construction::Budget;

pub(crate) struct Spelling {
    pub span: Range<usize>,
    /// What it is in PCRE2.
    pub meaning: &'static str,
    /// The same in the regex crate's syntax. It is empty for what can be left out.
    pub replacement: String,
}

/// What PCRE2 reads at `start`, if the regex crate has that in another spelling.
///
/// # Errors
///
/// If the translation refuses it too.
pub(crate) fn spelling_at(
    pattern: &str,
    start: usize,
    is_in_class: bool,
    is_utf: bool,
) -> Result<Option<Spelling>> {
    let budget = &mut Budget::default();
    let reader = &mut Reader::new(pattern, is_utf, budget);
    reader.at = start;
    // Too many at worst, which takes an octal number for a back-reference.
    reader.groups = pattern[..start].matches('(').count().try_into().unwrap_or(u32::MAX);
    let found = match reader.peek() {
        Some('\\') if reader.eat_quote_mark() => Some(quotation(reader)),
        Some('\\') => Some(escaped(reader, if is_in_class { Place::InClass } else { Place::Outside })?),
        Some('{') => Some(brace(reader)?),
        Some('(') => parenthesis(reader)?,
        _ => None,
    };
    Ok(found.map(|(meaning, replacement)| Spelling { span: start..reader.at, meaning, replacement }))
}

fn quotation(reader: &mut Reader<'_>) -> (&'static str, String) {
    let mut quoted = String::new();
    while reader.is_quoting && !reader.eat_quote_mark() {
        let Some(char) = reader.bump() else { break };
        quoted += &set::literal(char);
    }
    ("quoted text", quoted)
}

fn escaped(reader: &mut Reader<'_>, place: Place) -> Result<(&'static str, String)> {
    let meaning = match reader.rest()[1..].chars().next() {
        Some('0'..='9' | 'o') => "an octal character code",
        Some('a' | 'c' | 'e') => "a control character",
        Some('b') => "a backspace in a class",
        Some('h' | 'H') => "a class by horizontal space",
        Some('V') => "anything but vertical space",
        Some('N') if !reader.rest().starts_with(r"\N{U") => "anything but a line feed",
        Some('x' | 'N') => "a character code",
        Some('p' | 'P') => "a property",
        Some('R') => "a line break",
        Some('Z') => "the end, or the place before a last line feed",
        Some('C') => "any byte",
        _ => "a literal character",
    };
    Ok(match escape::read(reader, place)? {
        Escape::Char(char) => (meaning, set::literal(char)),
        Escape::Class(text) | Escape::Atom(text) => (meaning, text),
        Escape::Assertion(text) => (meaning, text.into()),
    })
}

fn brace(reader: &mut Reader<'_>) -> Result<(&'static str, String)> {
    Ok(repeat::counted(reader)?.map(|repeat| ("a count", repeat.text)).unwrap_or_else(|| {
        reader.bump();
        ("a literal brace", set::literal('{'))
    }))
}

fn parenthesis(reader: &mut Reader<'_>) -> Result<Option<(&'static str, String)>> {
    if reader.rest().starts_with("(?#") {
        return reader.skip_ignored().map(|()| Some(("a comment", String::new())));
    }
    Ok(match group::read(reader)? {
        Opening::Capture(Some(name)) => Some(("a named group", format!("(?<{name}>"))),
        Opening::Look(operator) => Some(("a look-around", format!("(?{operator}"))),
        Opening::Atomic => Some(("an atomic group", "(?>".into())),
        Opening::Fail => Some(("what never matches", set::NOTHING.into())),
        _ => None,
    })
}
