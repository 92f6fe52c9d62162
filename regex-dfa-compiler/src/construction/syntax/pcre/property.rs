//! Unicode properties: what follows `\p` or `\P`.

use alloc::format;
use alloc::string::String;

use super::reader::{Reader, Result};
use super::set::{self, NOTHING};

/// The steps of work for looking a name up, which copies its table.
const LOOK_UP: usize = 5000;

/// Reads the property of the escape at `start`, and gives its class.
pub(super) fn read(reader: &mut Reader<'_>, start: usize, is_negated: bool) -> Result<String> {
    let is_braced = reader.eat("{");
    let written =
        if is_braced { reader.take_while(|char| char != '}') } else { reader.take(1, char::is_alphabetic) };
    if written.is_empty() || (is_braced && !reader.eat("}")) {
        return Err(reader.malformed(
            start,
            "malformed property",
            r"write a property as `\pL` or `\p{Greek}`",
        ));
    }
    if !reader.is_utf {
        let help = "list the bytes in a class, or start the pattern with `(*UTF)`";
        return Err(reader.malformed(start, "a pattern for bytes has no Unicode properties", help));
    }
    let loose =
        written.replace(|char| matches!(char, '\t'..='\r' | ' ' | '-' | '_'), "").to_ascii_lowercase();
    let name = loose.strip_prefix('^').unwrap_or(&loose);
    reader.spend(LOOK_UP)?;
    let members = match name.split_once([':', '=']) {
        Some(("sc" | "script", script)) => known("sc=", script),
        Some(("scx" | "scriptextensions", script)) => script_extensions(script),
        Some(("bc" | "bidiclass", _)) => {
            return Err(reader.unsupported(start, "bidirectional classes", "name the scripts instead"));
        }
        Some(_) => None,
        None => unqualified(name, reader.modes.caseless),
    };
    let help =
        r"name a general category, script or binary property, as in `\p{L}`, `\p{Greek}` or `\p{Emoji}`";
    let members = members.ok_or_else(|| reader.malformed(start, "Unicode property not found", help))?;
    Ok(set::bracketed(&members, is_negated != loose.starts_with('^')))
}

fn unqualified(name: &str, is_caseless: bool) -> Option<String> {
    let members = match name {
        "l&" | "lc" => r"\p{Lu}\p{Ll}\p{Lt}",
        "lu" | "ll" | "lt" if is_caseless => r"\p{Lu}\p{Ll}\p{Lt}",
        // Text has no surrogates.
        "cs" => NOTHING,
        "xan" => r"\pL\pN",
        "xps" | "xsp" => r"\pZ\t-\r\x85\x{180E}",
        "xuc" => r"$@`\xA0-\x{10FFFF}",
        "xwd" => r"\pL\pN\p{Mn}\p{Pc}",
        _ => return script_extensions(name).or_else(|| known("", name)),
    };
    Some(members.into())
}

/// PCRE2 counts a character's own script among its extensions.
fn script_extensions(script: &str) -> Option<String> {
    Some(known("sc=", script)? + &known("scx=", script)?)
}

/// The property, if regex-syntax has it. That would drop a leading `Is`, which in .NET names a block.
fn known(qualifier: &str, name: &str) -> Option<String> {
    let property = format!(r"\p{{{qualifier}{name}}}");
    let is_plain = name.bytes().all(|byte| byte.is_ascii_alphanumeric()) && !name.starts_with("is");
    (is_plain && regex_syntax::parse(&property).is_ok()).then_some(property)
}
