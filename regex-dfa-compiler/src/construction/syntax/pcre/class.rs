//! Classes in brackets.

use alloc::format;
use alloc::string::String;

use super::escape::{self, Escape, Place};
use super::reader::{BLANKS, Reader, Result};
use super::set;

const POSIX_NAMES: [&str; 14] = [
    "alnum", "alpha", "ascii", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space",
    "upper", "word", "xdigit",
];

enum Member {
    Char(char),
    Class(String),
}

/// Reads the class whose bracket comes next.
pub(super) fn read(reader: &mut Reader<'_>) -> Result<String> {
    let start = reader.at;
    if posix(reader)?.is_some() {
        let help = "put it in brackets of its own, as in `[[:alpha:]]`";
        return Err(reader.malformed(start, "a POSIX class stands outside a class", help));
    }
    reader.bump();
    skip_ignored(reader);
    let (is_negated, mut members) = (reader.eat("^"), String::new());
    loop {
        skip_ignored(reader);
        if !members.is_empty() && reader.eat("]") {
            return Ok(set::bracketed(&members, is_negated));
        }
        members += &range(reader, start)?;
    }
}

fn skip_ignored(reader: &mut Reader<'_>) {
    while reader.eat_quote_mark()
        || (reader.modes.extended_more
            && BLANKS.iter().any(|blank| reader.eat(blank.encode_utf8(&mut [0; 4]))))
    {}
}

/// Reads a member or a range of the class that opens at `bracket`.
fn range(reader: &mut Reader<'_>, bracket: usize) -> Result<String> {
    let start = reader.at;
    let first = member(reader, bracket)?;
    let last = if eat_range_dash(reader) { Some(member(reader, bracket)?) } else { None };
    let (first, last) = match (first, last) {
        (Member::Class(class), None) => return Ok(class),
        (Member::Char(only), None) => (only, only),
        (Member::Char(first), Some(Member::Char(last))) if first <= last => (first, last),
        (Member::Char(_), Some(Member::Char(_))) => {
            let help = r"put the lower end first, or write `\-` for a literal dash";
            return Err(reader.malformed(start, "the ends of a range are out of order", help));
        }
        _ => {
            let help = r"a range joins two single characters; write `\-` for a literal dash";
            return Err(reader.malformed(start, "a class cannot be the end of a range", help));
        }
    };
    Ok(set::members(&set::with_cases(reader, first, last)?, reader.is_utf))
}

/// A dash before the closing bracket is a member.
fn eat_range_dash(reader: &mut Reader<'_>) -> bool {
    skip_ignored(reader);
    let dash = reader.at;
    if !reader.eat("-") {
        return false;
    }
    skip_ignored(reader);
    let is_last = reader.eat("]");
    if is_last {
        reader.at = dash;
    }
    !is_last
}

fn member(reader: &mut Reader<'_>, bracket: usize) -> Result<Member> {
    let start = reader.at;
    if !reader.is_quoting {
        if let Some(name) = posix(reader)? {
            return posix_class(reader, start, name).map(Member::Class);
        } else if reader.peek() == Some('\\') {
            return Ok(match escape::read(reader, Place::InClass)? {
                Escape::Char(char) => Member::Char(char),
                Escape::Class(class) => Member::Class(class),
                Escape::Atom(_) | Escape::Assertion(_) => unreachable!("they are refused in a class"),
            });
        }
    }
    match reader.bump() {
        Some(char) if char.is_ascii() || reader.is_utf => Ok(Member::Char(char)),
        Some(_) => {
            let help = "move it out of the brackets, or start the pattern with `(*UTF)`";
            Err(reader.malformed(start, "a class of bytes holds a character of several bytes", help))
        }
        None => {
            reader.at = bracket + 1;
            let help = r"add the missing `]`, or write `\[` for a literal bracket";
            Err(reader.malformed(bracket, "unclosed character class", help))
        }
    }
}

/// Reads `[:name:]`, if that comes next, and gives the name.
fn posix<'a>(reader: &mut Reader<'a>) -> Result<Option<&'a str>> {
    let (start, rest) = (reader.at, reader.rest());
    let &[b'[', mark @ (b':' | b'.' | b'='), ref inner @ ..] = rest.as_bytes() else { return Ok(None) };
    let mut len = 0;
    loop {
        match inner[len..] {
            [b'\\', b']' | b'\\', ..] => len += 2,
            [b'[', next, ..] if next == mark => return Ok(None),
            [last, b']', ..] if last == mark => break,
            [] | [b']', ..] => return Ok(None),
            _ => len += 1,
        }
    }
    reader.at += len + 4;
    if mark != b':' {
        return Err(reader.malformed(
            start,
            "PCRE2 has no collating elements",
            r"write `\[` for a literal bracket",
        ));
    }
    Ok(Some(&rest[2..2 + len]))
}

fn posix_class(reader: &Reader<'_>, start: usize, written: &str) -> Result<String> {
    let (negation, name) = written.split_at(usize::from(written.starts_with('^')));
    match name {
        "lower" | "upper" if reader.modes.caseless => Ok(format!("[:{negation}alpha:]")),
        _ if POSIX_NAMES.contains(&name) => Ok(format!("[:{written}:]")),
        _ => Err(reader.malformed(
            start,
            "unknown POSIX class",
            format!("the names are {}", POSIX_NAMES.join(", ")),
        )),
    }
}
