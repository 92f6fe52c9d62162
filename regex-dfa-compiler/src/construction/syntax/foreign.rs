//! The true cause of an error in a pattern that was written for PCRE2, but is read as the regex crate's.

use alloc::format;

use super::flags::Flags;
use super::pcre::{self, Spelling};
use crate::construction::{Budget, ErrorKind, PatternError};

/// `error`, reworded if it is at one of PCRE2's spellings. It offers the option only if that reads the pattern.
pub(super) fn explained(
    error: PatternError,
    flags: Flags,
    is_subpattern: &dyn Fn(&str) -> bool,
) -> PatternError {
    if !matches!(error.kind(), ErrorKind::Syntax | ErrorKind::Unsupported) {
        return error;
    }
    let (pattern, fault) = (error.pattern(), error.span());
    let start = token_start(pattern, fault.start);
    // A reference is no recursion, and the regex crate's own escapes and counts have their own advice.
    let is_own = [r"\u", r"\U", "(?&", "(?R:"].iter().any(|own| pattern[start..].starts_with(own));
    let is_in_class = is_in_class(&pattern[..start]);
    let spelling = pcre::spelling_at(pattern, start, is_in_class, flags.is_unicode);
    // A line terminator that text cannot have is refused in either syntax.
    let is_pcre = flags.line_terminator.is_ascii()
        && pcre::translate(pattern, flags, is_subpattern, &mut Budget::default()).is_ok();
    let option = if is_pcre { "; or read the whole pattern as PCRE2 does, with `syntax = pcre`" } else { "" };
    match spelling {
        _ if is_own => error,
        Ok(Some(Spelling { span, meaning, replacement }))
            if span.end >= fault.end.min(start + 2)
                && replacement != pattern[span.clone()]
                && !is_native(&pattern[span.clone()], is_in_class) =>
        {
            let cause = format!("this is {meaning} in PCRE2, but not in the regex crate's syntax");
            let way =
                if replacement.is_empty() { "remove it".into() } else { format!("write `{replacement}`") };
            PatternError::new(ErrorKind::Syntax, pattern, span, cause, way + option)
        }
        Err(refusal) if refusal.kind() == ErrorKind::Unsupported => refusal,
        _ => error.with_more_help(option),
    }
}

/// Whether the regex crate has `token` too, so that the fault lies in where it stands.
fn is_native(token: &str, is_in_class: bool) -> bool {
    regex_syntax::parse(&if is_in_class { format!("[{token}]") } else { format!("a{token}") }).is_ok()
}

/// regex-syntax points into a group's opening, a count or an escape, rather than at its start.
fn token_start(pattern: &str, fault: usize) -> usize {
    let (before, from) = pattern.split_at(fault);
    let in_count = before.trim_end_matches(|char| matches!(char, '0'..='9' | ',' | ' '));
    let openings = ["(?P", "(?<", "(?", r"\x"].into_iter().chain(from.starts_with(['*', '?']).then_some("("));
    let mut heads = openings.map(|opening| before.strip_suffix(opening)).chain([in_count.strip_suffix('{')]);
    let is_unescaped = |head: &&str| (head.len() - head.trim_end_matches('\\').len()).is_multiple_of(2);
    let head = heads.find_map(|head| head.filter(is_unescaped).filter(|head| !head.ends_with(r"\x")));
    head.filter(|_| !from.starts_with('\\')).map_or(fault, str::len)
}

/// Whether a class is open at the end of `text`, which is in the regex crate's syntax.
fn is_in_class(text: &str) -> bool {
    let (mut depth, mut rest) = (0_usize, text.as_bytes());
    loop {
        rest = match rest {
            [] => return depth > 0,
            [b'\\', _, rest @ ..] => rest,
            [b'[', b'^', b']', rest @ ..] | [b'[', b']', rest @ ..] | [b'[', rest @ ..] => {
                depth += 1;
                rest
            }
            [byte, rest @ ..] => {
                depth = depth.saturating_sub(usize::from(*byte == b']'));
                rest
            }
        };
    }
}
