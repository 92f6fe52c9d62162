//! The structure of a pattern: alternatives, sequences, groups and repeats.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::escape::{self, END_OR_LAST_LINE_FEED, Escape, Place};
use super::group::{self, Opening};
use super::reader::{Reader, Result};
use super::translation::{Piece, Translation};
use super::{class, repeat, set};
use crate::construction::syntax::cost::PER_BYTE;
use crate::construction::syntax::flags::{Case, Flags};
use crate::construction::{Budget, ErrorKind, Limits, PatternError};
use crate::sorted::SortedSet;

/// `^` with the option `m`. No line starts after a line feed that ends the text.
const LINE_START: &str = r"(?:\A|(?m:^)(?!\z))";
/// The same where some text must follow.
const LINE_START_BEFORE_TEXT: &str = "(?m:^)";

/// Translates `pattern`. The `(?&name)` of a subpattern is kept, and any other is refused.
pub(crate) fn translate(
    pattern: &str,
    flags: Flags,
    is_subpattern: &dyn Fn(&str) -> bool,
    budget: &mut Budget,
) -> Result<Translation> {
    let mut reader = Reader::new(pattern, flags.is_unicode, budget);
    reader.spend(pattern.len().saturating_mul(PER_BYTE / 4))?;
    reader.modes.caseless = flags.case == Case::Ignored;
    let mut translator =
        Translator { reader, is_subpattern, pieces: Vec::new(), names: SortedSet::default(), depth: 0 };
    if translator.reader.eat("(*UTF)") {
        translator.reader.is_utf = true;
        translator.emit(0, "(?u)");
    }
    translator.alternatives(Numbering::Continued)?;
    let (mut reader, pieces) = (translator.reader, translator.pieces);
    if reader.eat(")") {
        let help = r"add the missing `(`, or write `\)` for a literal parenthesis";
        return Err(reader.malformed(reader.at - 1, "unopened group", help));
    }
    Ok(Translation::new(pieces))
}

/// What an item of a sequence is, to a repeat after it and to a `^` before it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Item {
    /// It takes at least one character.
    Text,
    /// It may take none.
    MaybeEmpty,
    /// It cannot be repeated.
    Anchor,
    /// An anchor that is [`LINE_START`].
    LineStart,
}

/// How the groups of later alternatives are numbered.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Numbering {
    Continued,
    Reset,
}

struct Translator<'a> {
    reader: Reader<'a>,
    is_subpattern: &'a dyn Fn(&str) -> bool,
    pieces: Vec<Piece>,
    names: SortedSet<&'a str>,
    depth: u32,
}

impl Translator<'_> {
    /// Writes `text` for what has been read since `start`.
    fn emit(&mut self, start: usize, text: impl Into<String>) {
        self.pieces.push(Piece { text: text.into(), origin: start..self.reader.at });
    }

    fn alternatives(&mut self, numbering: Numbering) -> Result<Item> {
        let (groups_outside, mut whole) = (self.reader.groups, Item::Text);
        loop {
            let (start, groups_before) = (self.reader.at, self.reader.groups);
            if self.sequence()? != Item::Text {
                whole = Item::MaybeEmpty;
            }
            if numbering == Numbering::Reset
                && groups_outside < groups_before
                && groups_before < self.reader.groups
            {
                let help = "write `(?:...)`, and read the group that took part";
                return Err(self.reader.unsupported(start, "groups that share a number in `(?|...)`", help));
            }
            if !self.reader.eat("|") {
                return Ok(whole);
            }
            self.emit(self.reader.at - 1, "|");
        }
    }

    fn sequence(&mut self) -> Result<Item> {
        let (mut whole, mut line_starts) = (Item::MaybeEmpty, Vec::new());
        loop {
            self.reader.skip_ignored()?;
            let Some(next) = self.reader.peek() else { return Ok(whole) };
            if matches!(next, '|' | ')') && !self.reader.is_quoting {
                return Ok(whole);
            }
            match self.repeated_item(next)? {
                Item::LineStart => line_starts.push(self.pieces.len() - 1),
                Item::Text => {
                    whole = Item::Text;
                    line_starts
                        .drain(..)
                        .for_each(|index| self.pieces[index].text = LINE_START_BEFORE_TEXT.into());
                }
                Item::MaybeEmpty | Item::Anchor => {}
            }
        }
    }

    fn repeated_item(&mut self, next: char) -> Result<Item> {
        let start = self.reader.at;
        if repeat::read(&mut self.reader)?.is_some() {
            let help = r"put a character, a class or a group before it, or escape it with `\`";
            return Err(self.reader.malformed(
                start,
                "nothing that can be repeated comes before this repeat",
                help,
            ));
        }
        let item = self.item(next)?;
        if matches!(item, Item::Anchor | Item::LineStart) {
            return Ok(item);
        }
        self.reader.skip_ignored()?;
        let start = self.reader.at;
        let Some(repeat) = repeat::read(&mut self.reader)? else { return Ok(item) };
        self.emit(start, repeat.text);
        Ok(if repeat.is_optional { Item::MaybeEmpty } else { item })
    }

    fn item(&mut self, next: char) -> Result<Item> {
        let (start, reader) = (self.reader.at, &mut self.reader);
        let modes = reader.modes;
        let (text, item) = match next {
            _ if reader.is_quoting => (literal(reader, next)?, Item::Text),
            '(' => return self.group(),
            // As in PCRE2, a repeat takes only the look-around.
            '[' if reader.eat("[[:<:]]") => (r"(?-u:\b)(?=[[:word:]])".into(), Item::MaybeEmpty),
            '[' if reader.eat("[[:>:]]") => (r"(?-u:\b)(?<=[[:word:]])".into(), Item::MaybeEmpty),
            '[' => (class::read(reader)?, Item::Text),
            '\\' => match escape::read(reader, Place::Outside)? {
                Escape::Char(char) => (in_any_case(reader, char)?, Item::Text),
                Escape::Class(text) | Escape::Atom(text) => (text, Item::Text),
                Escape::Assertion(text) => (text.into(), Item::Anchor),
            },
            '.' | '^' | '$' => {
                reader.bump();
                let (text, item) = match next {
                    '.' => (if modes.dot_all { "(?s:.)" } else { "." }, Item::Text),
                    '^' if modes.multiline => (LINE_START, Item::LineStart),
                    '^' => ("^", Item::Anchor),
                    _ => (if modes.multiline { "(?m:$)" } else { END_OR_LAST_LINE_FEED }, Item::Anchor),
                };
                (text.into(), item)
            }
            _ => (literal(reader, next)?, Item::Text),
        };
        self.emit(start, text);
        Ok(item)
    }

    fn group(&mut self) -> Result<Item> {
        let (start, outer) = (self.reader.at, self.reader.modes);
        let opening = group::read(&mut self.reader)?;
        let text = match opening {
            Opening::Options(modes) => {
                self.reader.modes = modes;
                return Ok(Item::Anchor);
            }
            Opening::Fail => {
                self.emit(start, set::NOTHING);
                return Ok(Item::Anchor);
            }
            Opening::Call(name) => return self.call(start, name),
            Opening::Capture(name) => {
                self.reader.groups += 1;
                if name.is_some_and(|name| !self.names.insert(name)) {
                    return Err(self.reader.malformed(
                        start,
                        "duplicate capture group name",
                        "give each group its own name",
                    ));
                }
                name.map_or("(".into(), |name| format!("(?<{name}>"))
            }
            Opening::Plain(modes) => {
                self.reader.modes = modes;
                "(?:".into()
            }
            Opening::BranchReset => "(?:".into(),
            Opening::Atomic => "(?>".into(),
            Opening::Look(operator) => format!("(?{operator}"),
        };
        self.emit(start, text);
        let numbering =
            if matches!(opening, Opening::BranchReset) { Numbering::Reset } else { Numbering::Continued };
        let body = self.body(start, numbering)?;
        self.reader.modes = outer;
        Ok(if matches!(opening, Opening::Look(_)) { Item::MaybeEmpty } else { body })
    }

    /// Reads the rest of the group that opens at `start`.
    fn body(&mut self, start: usize, numbering: Numbering) -> Result<Item> {
        let (pattern, opening) = (self.reader.pattern, start..self.reader.at);
        if self.depth == Limits::NESTING {
            let cause = format!("the pattern is nested more than {} levels deep", Limits::NESTING);
            return Err(PatternError::new(
                ErrorKind::TooDeep,
                pattern,
                opening,
                cause,
                "remove groups that are not needed",
            ));
        }
        self.depth += 1;
        let body = self.alternatives(numbering)?;
        self.depth -= 1;
        if !self.reader.eat(")") {
            let help = r"add the missing `)`, or write `\(` for a literal parenthesis";
            return Err(PatternError::new(ErrorKind::Syntax, pattern, opening, "unclosed group", help));
        }
        self.emit(self.reader.at - 1, ")");
        Ok(body)
    }

    fn call(&mut self, start: usize, name: &str) -> Result<Item> {
        if !(self.is_subpattern)(name) {
            return Err(self.reader.recursion(start));
        }
        // Case is the one option that carries into a subpattern.
        let flag = if self.reader.modes.caseless { "i" } else { "" };
        self.emit(start, format!("(?{flag}:(?&{name}))"));
        Ok(Item::MaybeEmpty)
    }
}

/// Reads `next`, which stands for itself. Among bytes, it stands for its UTF-8.
fn literal(reader: &mut Reader<'_>, next: char) -> Result<String> {
    reader.bump();
    if next.is_ascii() || reader.is_utf { in_any_case(reader, next) } else { Ok(format!("(?u:{next})")) }
}

fn in_any_case(reader: &mut Reader<'_>, char: char) -> Result<String> {
    if !reader.modes.caseless {
        return Ok(set::literal(char));
    }
    Ok(set::bracketed(&set::members(&set::with_cases(reader, char, char)?, reader.is_utf), false))
}
