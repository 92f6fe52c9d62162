//! Sets of characters, and their spelling in the regex crate's syntax.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::reader::{Reader, Result};

pub(super) type Ranges = &'static [(char, char)];

pub(super) const DIGIT: Ranges = &[('0', '9')];
pub(super) const SPACE: Ranges = &[('\t', '\r'), (' ', ' ')];
pub(super) const WORD: Ranges = &[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')];
pub(super) const VERTICAL_SPACE: Ranges = &[('\n', '\r'), ('\u{85}', '\u{85}'), ('\u{2028}', '\u{2029}')];
pub(super) const HORIZONTAL_SPACE: Ranges = &[
    ('\t', '\t'),
    (' ', ' '),
    ('\u{A0}', '\u{A0}'),
    ('\u{1680}', '\u{1680}'),
    ('\u{180E}', '\u{180E}'),
    ('\u{2000}', '\u{200A}'),
    ('\u{202F}', '\u{202F}'),
    ('\u{205F}', '\u{205F}'),
    ('\u{3000}', '\u{3000}'),
];

/// A class that matches nothing, for characters and for bytes.
pub(super) const NOTHING: &str = "[a&&b]";

/// No later character has another case.
const LAST_CASED: char = '\u{1E943}';

/// `char` as a literal, in a class or outside. Without UTF it stands for a byte.
pub(super) fn literal(char: char) -> String {
    match char {
        '\t' | '\n' | '\r' => char.escape_default().collect(),
        _ if regex_syntax::is_meta_character(char) => format!(r"\{char}"),
        '!'..='~' => char.into(),
        ..='\u{FF}' => format!(r"\x{:02X}", u32::from(char)),
        _ => format!(r"\x{{{:X}}}", u32::from(char)),
    }
}

/// The class of `members`, or of all else.
pub(super) fn bracketed(members: &str, is_negated: bool) -> String {
    let members = if members.is_empty() { NOTHING } else { members };
    format!("[{}{members}]", if is_negated { "^" } else { "" })
}

/// `ranges` as members of a class.
pub(super) fn members(ranges: &[(char, char)], is_utf: bool) -> String {
    let range = |&(first, last): &(char, char)| {
        if first == last { literal(first) } else { format!("{}-{}", literal(first), literal(last)) }
    };
    ranges.iter().filter(|range| is_utf || range.0 <= '\u{FF}').map(range).collect()
}

/// The range from `first` to `last`, with the other cases that the options add.
pub(super) fn with_cases(reader: &mut Reader<'_>, first: char, last: char) -> Result<Vec<(char, char)>> {
    let class = |first, last| ClassUnicode::new([ClassUnicodeRange::new(first, last)]);
    let mut all = class(first, last);
    if reader.modes.caseless {
        let (ascii, others) = (class('\0', '\x7F'), class('\u{80}', LAST_CASED));
        for side in [Some(ascii), reader.is_utf.then_some(others)].into_iter().flatten() {
            let mut cases = class(first, last);
            cases.intersect(&side);
            reader.spend(cases.iter().map(ClassUnicodeRange::len).sum())?;
            cases.case_fold_simple();
            if reader.modes.caseless_restrict || !reader.is_utf {
                cases.intersect(&side);
            }
            all.union(&cases);
        }
    }
    Ok(all.iter().map(|range| (range.start(), range.end())).collect())
}
