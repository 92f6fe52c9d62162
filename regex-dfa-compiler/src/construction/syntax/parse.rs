//! Reading the regex crate's syntax.

use regex_syntax::ast::Ast;
use regex_syntax::hir::{Hir, translate::TranslatorBuilder};

use super::atomic::{self, Rounds};
use super::dialect::Dialect;
use super::flags::{Case, Flags};
use super::source::with_source;
use super::{advice, cost, look_around};
use crate::construction::{Budget, ErrorKind, Haystack, PatternError};

/// Parses and translates `pattern`.
///
/// # Errors
///
/// If it is malformed, or too costly to translate.
pub fn parse(pattern: &str, input: Haystack, budget: &mut Budget) -> Result<Hir, PatternError> {
    parse_with(pattern, input, Flags::of(input), budget)
}

/// As [`parse`], starting out with `flags`.
///
/// # Errors
///
/// As for [`parse`].
pub fn parse_with(
    pattern: &str,
    input: Haystack,
    flags: Flags,
    budget: &mut Budget,
) -> Result<Hir, PatternError> {
    with_source(pattern, flags, &|_| false, budget, |source, budget| {
        translate(source.text, &parse_ast(source.text, flags.dialect, budget)?, input, source.flags, budget)
    })
}

pub(crate) fn parse_ast(pattern: &str, dialect: Dialect, budget: &mut Budget) -> Result<Ast, PatternError> {
    budget
        .spend(pattern.len().saturating_mul(cost::PER_BYTE))
        .map_err(|exceeded| exceeded.in_pattern(pattern))?;
    let (mut ast, has_marks) = look_around::parse(pattern, budget)?;
    // A pattern that the regex crate accepts keeps the meaning that it has there.
    if has_marks || dialect == Dialect::Pcre {
        atomic::mark_possessive(&mut ast);
    }
    Ok(ast)
}

pub(crate) fn translate(
    pattern: &str,
    ast: &Ast,
    input: Haystack,
    flags: Flags,
    budget: &mut Budget,
) -> Result<Hir, PatternError> {
    atomic::rewrite(
        pattern,
        translate_part(pattern, ast, input, flags, budget)?,
        flags.dialect,
        Rounds::Last,
        budget,
    )
}

/// Leaves atomic groups marked, since their rewrite depends on the whole pattern.
pub(super) fn translate_part(
    pattern: &str,
    ast: &Ast,
    input: Haystack,
    Flags { case, is_unicode, line_terminator, .. }: Flags,
    budget: &mut Budget,
) -> Result<Hir, PatternError> {
    cost::charge(pattern, ast, case == Case::Ignored, budget)
        .map_err(|exceeded| exceeded.in_pattern(pattern))?;
    let is_text = input == Haystack::Text;
    let mut translator = TranslatorBuilder::new()
        .unicode(is_unicode)
        .utf8(is_text)
        .line_terminator(line_terminator)
        .case_insensitive(case == Case::Ignored)
        .build();
    let hir = translator.translate(pattern, ast).map_err(|error| advice::for_meaning(pattern, &error))?;
    if is_text && !line_terminator.is_ascii() {
        let (cause, help) =
            ("in text, a line terminator must be ASCII", "choose another, or add the `bytes` option");
        return Err(PatternError::new(ErrorKind::Syntax, pattern, 0..pattern.len(), cause, help));
    }
    Ok(if line_terminator == b'\n' { hir } else { look_around::with_line_terminator(&hir, line_terminator) })
}
