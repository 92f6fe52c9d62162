//! What follows a backslash.

use alloc::format;
use alloc::string::String;

use super::reader::{BLANKS, Reader, Result};
use super::set::{self, Ranges};
use super::{property, repeat};

/// `$` and `\Z`. The construction knows this spelling, and needs no look-around for it.
pub(super) const END_OR_LAST_LINE_FEED: &str = r"(?=\n?\z)";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    InClass,
    Outside,
}

pub(super) enum Escape {
    Char(char),
    /// A class in brackets, which case does not widen.
    Class(String),
    /// Takes some text, but cannot stand in a class.
    Atom(String),
    Assertion(&'static str),
}

/// Reads the escape whose backslash comes next.
pub(super) fn read(reader: &mut Reader<'_>, place: Place) -> Result<Escape> {
    let start = reader.at;
    reader.bump();
    let Some(letter) = reader.bump() else {
        let help = r"finish the escape, or write `\\` for a literal backslash";
        return Err(reader.malformed(start, "the pattern ends in a backslash", help));
    };
    if let Some(ranges) = class_of(letter.to_ascii_lowercase()) {
        let members = set::members(ranges, reader.is_utf);
        return Ok(Escape::Class(set::bracketed(&members, letter.is_ascii_uppercase())));
    }
    Ok(Escape::Char(match letter {
        'a' => '\x07',
        'b' if place == Place::InClass => '\x08',
        'e' => '\x1B',
        'f' => '\x0C',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'c' => control(reader, start)?,
        'o' => braced(reader, start, "", 8)?,
        'x' if reader.peek() == Some('{') => braced(reader, start, "", 16)?,
        'x' => {
            let digits = reader.take(2, |char| char.is_ascii_hexdigit());
            code(reader, start, digits, 16)?
        }
        'N' if is_code_point(reader.rest()) => braced(reader, start, "U+", 16)?,
        '8' | '9' | 'g' | 'k' if place == Place::InClass => letter,
        '0'..='9' => octal(reader, start, place)?,
        'p' | 'P' => return property::read(reader, start, letter == 'P').map(Escape::Class),
        'A'..='Z' | 'a'..='z' => return outside_class(reader, start, letter, place),
        _ if letter.is_ascii() || reader.is_utf => letter,
        _ => return Err(reader.malformed(start, "a backslash stands before several bytes", "remove it")),
    }))
}

fn class_of(letter: char) -> Option<Ranges> {
    match letter {
        'd' => Some(set::DIGIT),
        'h' => Some(set::HORIZONTAL_SPACE),
        's' => Some(set::SPACE),
        'v' => Some(set::VERTICAL_SPACE),
        'w' => Some(set::WORD),
        _ => None,
    }
}

/// The letters that stand for no character and no class.
fn outside_class(reader: &mut Reader<'_>, start: usize, letter: char, place: Place) -> Result<Escape> {
    let escape = match letter {
        'A' => Escape::Assertion(r"\A"),
        'z' => Escape::Assertion(r"\z"),
        'Z' => Escape::Assertion(END_OR_LAST_LINE_FEED),
        'b' => Escape::Assertion(r"(?-u:\b)"),
        'B' => Escape::Assertion(r"(?-u:\B)"),
        'N' => not_line_feed(reader, start)?,
        'R' => {
            let others = if reader.is_utf { r"\x{2028}\x{2029}" } else { "" };
            Escape::Atom(format!(r"(?:\r\n|\r(?!\n)|[\n\x0B\x0C\x85{others}])"))
        }
        'C' if !reader.is_utf => Escape::Atom("(?s:.)".into()),
        'C' => {
            return Err(reader.unsupported(
                start,
                r"single bytes of text (`\C`)",
                "match a whole character with `(?s:.)`",
            ));
        }
        'G' => {
            let help = r"write `\A`, and match against the rest of the text; only a `regex!` with `syntax = pcre` takes one `\G`, before all else, as in `\G(?i:a|b)`";
            return Err(reader.unsupported(start, r"anchors at the end of the last match (`\G`)", help));
        }
        'K' => {
            let help = "put what follows in a group, and read that group";
            return Err(reader.unsupported(start, r"resets of the match's start (`\K`)", help));
        }
        'X' => {
            let help = "list the characters that may follow the first one, such as combining marks";
            return Err(reader.unsupported(start, r"grapheme clusters (`\X`)", help));
        }
        'g' if reader.rest().starts_with(['<', '\'']) => return Err(reader.recursion(start)),
        'g' | 'k' => return Err(reader.back_reference(start)),
        'u' | 'U' => {
            let help = r"write a character's number as in `\x{41}`";
            return Err(reader.malformed(start, format!(r"PCRE2 has no `\{letter}`"), help));
        }
        _ => {
            let help = r"remove the backslash, or write `\\` for a literal one";
            return Err(reader.malformed(start, "unrecognized escape sequence", help));
        }
    };
    if place == Place::InClass {
        let cause = format!(r"`\{letter}` cannot stand in a class");
        return Err(reader.malformed(start, cause, "move it out of the brackets"));
    }
    Ok(escape)
}

/// `\N`, after which a brace must start a count.
fn not_line_feed(reader: &mut Reader<'_>, start: usize) -> Result<Escape> {
    let end = reader.at;
    if reader.peek() == Some('{') && repeat::counted(reader)?.is_none() {
        return Err(reader.unsupported(start, "names of characters", r"write its number, as in `\x{41}`"));
    }
    reader.at = end;
    Ok(Escape::Atom(".".into()))
}

fn is_code_point(rest: &str) -> bool {
    rest.strip_prefix('{').is_some_and(|inner| inner.trim_start_matches(BLANKS).starts_with("U+"))
}

fn control(reader: &mut Reader<'_>, start: usize) -> Result<char> {
    match reader.bump() {
        Some(letter @ ' '..='~') => Ok(char::from(letter.to_ascii_uppercase() as u8 ^ 0x40)),
        _ => Err(reader.malformed(start, r"`\c` needs a printable ASCII character", r"write it as in `\cA`")),
    }
}

/// Outside a class, a number is a back-reference if it is small or if so many groups came before.
fn octal(reader: &mut Reader<'_>, start: usize, place: Place) -> Result<char> {
    reader.at = start + 1;
    if place == Place::Outside && reader.peek() != Some('0') {
        let digits = reader.take_while(|char| char.is_ascii_digit());
        if digits.starts_with(['8', '9'])
            || digits.parse().is_ok_and(|number: u32| number <= reader.groups.max(9))
        {
            return Err(reader.back_reference(start));
        }
        reader.at = start + 1;
    }
    let digits = reader.take(3, |char| char.is_digit(8));
    code(reader, start, digits, 8)
}

fn braced(reader: &mut Reader<'_>, start: usize, prefix: &str, radix: u32) -> Result<char> {
    let is_open = reader.eat("{");
    reader.take_while(|char| BLANKS.contains(&char));
    reader.eat(prefix);
    let digits = reader.take_while(|char| char.is_digit(radix));
    reader.take_while(|char| BLANKS.contains(&char));
    let is_closed = is_open && reader.eat("}");
    code(reader, start, if is_closed { digits } else { "" }, radix)
}

fn code(reader: &Reader<'_>, start: usize, digits: &str, radix: u32) -> Result<char> {
    let char = u32::from_str_radix(digits, radix).ok().and_then(char::from_u32);
    char.filter(|&char| reader.is_utf || char <= '\u{FF}').ok_or_else(|| {
        let help = if reader.is_utf {
            r"write `\x41`, `\x{20AC}` or `\o{101}`, with a code point up to 10FFFF that is no surrogate"
        } else {
            r"write a byte as `\xFF` or `\o{377}`"
        };
        reader.malformed(start, "this is not the number of a character", help)
    })
}
