//! The way out of each mistake that regex-syntax reports.

use alloc::format;
use alloc::string::{String, ToString};

use regex_syntax::{ast, hir};

use crate::construction::{ErrorKind, Limits, PatternError};

pub(super) fn for_syntax(pattern: &str, error: &ast::Error) -> PatternError {
    use ast::ErrorKind as Fault;
    let span = error.span().start.offset..error.span().end.offset;
    let (kind, cause): (_, String) = match error.kind() {
        Fault::NestLimitExceeded(_) => {
            (ErrorKind::TooDeep, format!("the pattern is nested more than {} levels deep", Limits::NESTING))
        }
        Fault::UnsupportedBackreference => {
            (ErrorKind::Unsupported, "back-references are not supported".into())
        }
        other => (ErrorKind::Syntax, other.to_string()),
    };
    let help = match error.kind() {
        Fault::GroupUnclosed => r"add the missing `)`, or write `\(` for a literal parenthesis",
        Fault::GroupUnopened => r"add the missing `(`, or write `\)` for a literal parenthesis",
        Fault::ClassUnclosed => r"add the missing `]`, or write `\[` for a literal bracket",
        Fault::ClassRangeInvalid => r"put the lower end first, or write `\-` for a literal dash",
        Fault::ClassRangeLiteral => r"a range joins two single characters; write `\-` for a literal dash",
        Fault::ClassEscapeInvalid => "an assertion matches no character; move it out of the brackets",
        Fault::RepetitionCountInvalid => "put the lower count first, as in `{2,5}`",
        Fault::RepetitionCountDecimalEmpty | Fault::RepetitionCountUnclosed | Fault::DecimalEmpty => {
            r"write a count as `{3}`, `{3,}` or `{0,5}`, or write `\{` for a literal brace"
        }
        Fault::DecimalInvalid => "use a smaller count",
        Fault::RepetitionMissing => r"put what repeats before the operator, or escape it with `\`",
        Fault::EscapeHexEmpty | Fault::EscapeHexInvalid | Fault::EscapeHexInvalidDigit => {
            r"write `\x41` or `\u{20AC}`, with a code point up to 10FFFF that is no surrogate"
        }
        Fault::EscapeUnexpectedEof => r"finish the escape, or write `\\` for a literal backslash",
        Fault::EscapeUnrecognized => r"remove the backslash, or write `\\` for a literal one",
        Fault::FlagDanglingNegation
        | Fault::FlagDuplicate { .. }
        | Fault::FlagRepeatedNegation { .. }
        | Fault::FlagUnexpectedEof
        | Fault::FlagUnrecognized => {
            "the flags are i, m, s, R, U, u and x, each used once, as in `(?i-u)` or `(?i:a)`"
        }
        Fault::GroupNameDuplicate { .. } => "give each group its own name",
        Fault::GroupNameEmpty | Fault::GroupNameInvalid | Fault::GroupNameUnexpectedEof => {
            "write `(?<name>...)`, with a name that starts with a letter or `_`"
        }
        Fault::NestLimitExceeded(_) => "remove groups that are not needed",
        Fault::SpecialWordBoundaryUnclosed
        | Fault::SpecialWordBoundaryUnrecognized
        | Fault::SpecialWordOrRepetitionUnexpectedEof => {
            r"write `\b{start}`, `\b{end}`, `\b{start-half}` or `\b{end-half}`"
        }
        Fault::UnicodeClassInvalid => r"write a property as `\pL` or `\p{Greek}`",
        Fault::UnsupportedBackreference => {
            "a finite automaton cannot remember text; list the alternatives, or compare the parts in code"
        }
        _ => r"escape a special character with `\` to match it literally",
    };
    PatternError::new(kind, pattern, span, cause, help)
}

pub(super) fn for_meaning(pattern: &str, error: &hir::Error) -> PatternError {
    use hir::ErrorKind as Fault;
    let span = error.span().start.offset..error.span().end.offset;
    let help = match error.kind() {
        Fault::UnicodeNotAllowed => "turn Unicode on for this part with `(?u:...)`",
        Fault::InvalidLineTerminator => "choose an ASCII line terminator, or turn Unicode off with `(?-u)`",
        Fault::InvalidUtf8 => "add the `bytes` option to match raw bytes, or keep Unicode on for this part",
        _ => {
            r"name a general category, script or binary property, as in `\p{Letter}`, `\p{Greek}` or `\p{Emoji}`"
        }
    };
    PatternError::new(ErrorKind::Syntax, pattern, span, error.kind().to_string(), help)
}
