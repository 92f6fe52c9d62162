//! What an opening parenthesis starts.

use super::reader::{Modes, Reader, Result};

pub(super) enum Opening<'a> {
    /// A capture group, and its name if it has one.
    Capture(Option<&'a str>),
    /// A group that does not capture, and the options inside it.
    Plain(Modes),
    /// `(?>`.
    Atomic,
    /// `(?|`, whose alternatives share their groups' numbers.
    BranchReset,
    /// A look-around, and what follows `(?` in it.
    Look(&'static str),
    /// Options for the rest of the enclosing group.
    Options(Modes),
    /// `(?&name)`.
    Call(&'a str),
    /// `(*FAIL)`.
    Fail,
}

/// Each look-around's operator, and its names after `(*`.
const LOOKS: [(&str, [&str; 2]); 4] = [
    ("=", ["pla:", "positive_lookahead:"]),
    ("!", ["nla:", "negative_lookahead:"]),
    ("<=", ["plb:", "positive_lookbehind:"]),
    ("<!", ["nlb:", "negative_lookbehind:"]),
];

/// Reads from the parenthesis that comes next to the start of the group's body, or to its end if it has none.
pub(super) fn read<'a>(reader: &mut Reader<'a>) -> Result<Opening<'a>> {
    let start = reader.at;
    reader.bump();
    if reader.eat("*") {
        return verb(reader, start);
    } else if !reader.eat("?") {
        return Ok(if reader.modes.no_auto_capture {
            Opening::Plain(reader.modes)
        } else {
            Opening::Capture(None)
        });
    }
    let is_number =
        reader.rest().trim_start_matches(['+', '-']).starts_with(|char: char| char.is_ascii_digit());
    if let Some((operator, _)) = LOOKS.iter().find(|look| reader.eat(look.0)) {
        Ok(Opening::Look(operator))
    } else if reader.eat(">") {
        Ok(Opening::Atomic)
    } else if reader.eat("|") {
        Ok(Opening::BranchReset)
    } else if reader.eat("*") || reader.eat("<*") {
        Err(reader.unsupported(start, "non-atomic assertions", "write `(?=...)` or `(?<=...)`"))
    } else if reader.eat("<") || reader.eat("P<") {
        name(reader, start, ">").map(|name| Opening::Capture(Some(name)))
    } else if reader.eat("'") {
        name(reader, start, "'").map(|name| Opening::Capture(Some(name)))
    } else if reader.eat("&") {
        name(reader, start, ")").map(Opening::Call)
    } else if reader.eat("P=") {
        Err(reader.back_reference(start))
    } else if is_number || reader.eat("R)") || reader.eat("P>") {
        reader.take_while(|char| is_number && matches!(char, '+' | '-' | '0'..='9'));
        Err(reader.recursion(start))
    } else if reader.eat("(") {
        let help = "write one alternative for each case, as in `(?:(?=a)b|(?!a)c)`";
        Err(reader.unsupported(start, "conditions", help))
    } else if reader.eat("C") {
        Err(reader.unsupported(start, "callouts", "remove it, and check the match in code"))
    } else if reader.eat("[") {
        Err(reader.unsupported(
            start,
            "extended classes",
            "combine classes with look-ahead, as in `(?![aeiou])[a-z]`",
        ))
    } else {
        options(reader, start)
    }
}

fn verb<'a>(reader: &mut Reader<'a>, start: usize) -> Result<Opening<'a>> {
    if let Some((operator, _)) = LOOKS.iter().find(|look| look.1.iter().any(|name| reader.eat(name))) {
        return Ok(Opening::Look(operator));
    } else if reader.eat("atomic:") {
        return Ok(Opening::Atomic);
    } else if reader.eat("FAIL)") || reader.eat("F)") {
        return Ok(Opening::Fail);
    }
    let word = reader.take_while(|char| char.is_ascii_alphabetic() || matches!(char, '_' | ':'));
    Err(match word {
        "" => {
            reader.malformed(start + 1, "nothing comes before this repeat", r"write `\*` for a literal star")
        }
        "UCP" => {
            let help = r"write `\p{Nd}`, `\p{Xwd}` and `\p{Xsp}` for `\d`, `\w` and `\s` in all of Unicode";
            reader.unsupported(start, "settings such as `(*UCP)`", help)
        }
        _ => {
            let help = "remove it; an atomic group or a look-around can rule matches out";
            reader.unsupported(start, &alloc::format!("verbs and settings such as `(*{word})`"), help)
        }
    })
}

fn name<'a>(reader: &mut Reader<'a>, start: usize, end: &str) -> Result<&'a str> {
    let name = reader.take_while(|char| char == '_' || char.is_alphanumeric());
    if reader.eat("-") {
        let help = "a name has only letters, digits and `_`, and a finite automaton cannot count brackets";
        Err(reader.unsupported(start, "balancing groups and dashes in names", help))
    } else if name.starts_with(|char: char| char == '_' || char.is_alphabetic()) && reader.eat(end) {
        Ok(name)
    } else {
        let help = "write `(?<name>...)`, with a name that starts with a letter or `_`";
        Err(reader.malformed(start, "invalid group name", help))
    }
}

fn options<'a>(reader: &mut Reader<'a>, start: usize) -> Result<Opening<'a>> {
    let (mut modes, mut is_on, resets) = (reader.modes, true, reader.eat("^"));
    if resets {
        modes = Modes { ungreedy: modes.ungreedy, ..Modes::default() };
    }
    let mut sets_more = false;
    loop {
        match reader.bump() {
            Some(')') => return Ok(Opening::Options(modes)),
            Some(':') => return Ok(Opening::Plain(modes)),
            Some('-') if is_on && !resets => is_on = false,
            Some('i') => modes.caseless = is_on,
            Some('m') => modes.multiline = is_on,
            Some('n') => modes.no_auto_capture = is_on,
            Some('r') => modes.caseless_restrict = is_on,
            Some('s') => modes.dot_all = is_on,
            Some('U') => modes.ungreedy = is_on,
            Some('x') => {
                sets_more |= reader.eat("x");
                (modes.extended, modes.extended_more) = (is_on, is_on && sets_more);
            }
            // It keeps classes to ASCII, as they are anyway.
            Some('a') => drop(reader.take(1, |char| "DPSTW".contains(char))),
            // It allows a name twice, which is refused where it happens.
            Some('J') => {}
            _ => {
                let help = "the options are i, m, n, r, s, x, xx, J and U, as in `(?i-s)` or `(?i:a)`";
                return Err(reader.malformed(start, "unrecognized option", help));
            }
        }
    }
}
