//! Quantifiers.

use alloc::format;
use alloc::string::String;

use super::reader::{BLANKS, Reader, Result};

const LARGEST_COUNT: u32 = 65_535;

pub(super) struct Repeat {
    pub text: String,
    pub is_optional: bool,
}

/// Reads a quantifier, if one comes next.
pub(super) fn read(reader: &mut Reader<'_>) -> Result<Option<Repeat>> {
    let mut repeat = match ["*", "+", "?"].into_iter().find(|sign| reader.eat(sign)) {
        Some(sign) => Repeat { text: sign.into(), is_optional: sign != "+" },
        None => match counted(reader)? {
            Some(repeat) => repeat,
            None => return Ok(None),
        },
    };
    reader.skip_ignored()?;
    if reader.eat("+") {
        repeat.text.push('+');
    } else if reader.eat("?") != reader.modes.ungreedy {
        repeat.text.push('?');
    }
    Ok(Some(repeat))
}

/// Reads `{2}`, `{2,}`, `{,5}` or `{2,5}`. Any other brace is a literal.
pub(super) fn counted(reader: &mut Reader<'_>) -> Result<Option<Repeat>> {
    let start = reader.at;
    if !reader.eat("{") {
        return Ok(None);
    }
    let least = digits(reader);
    let most = if reader.eat(",") { digits(reader) } else { least };
    if (least.is_empty() && most.is_empty()) || !reader.eat("}") {
        reader.at = start;
        return Ok(None);
    }
    let count = |digits: &str| match digits.parse() {
        _ if digits.is_empty() => Ok(None),
        Ok(count @ ..=LARGEST_COUNT) => Ok(Some(count)),
        _ => Err(reader.malformed(start, format!("a count is over {LARGEST_COUNT}"), "use a smaller count")),
    };
    let least = count(least)?.unwrap_or(0);
    let text = match count(most)? {
        None => format!("{{{least},}}"),
        Some(most) if least <= most => format!("{{{least},{most}}}"),
        Some(_) => {
            let help = "put the lower count first, as in `{2,5}`";
            return Err(reader.malformed(start, "the counts are out of order", help));
        }
    };
    Ok(Some(Repeat { text, is_optional: least == 0 }))
}

fn digits<'a>(reader: &mut Reader<'a>) -> &'a str {
    reader.take_while(|char| BLANKS.contains(&char));
    let digits = reader.take_while(|char| char.is_ascii_digit());
    reader.take_while(|char| BLANKS.contains(&char));
    digits
}
