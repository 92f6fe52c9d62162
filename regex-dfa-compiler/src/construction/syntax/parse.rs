//! Reading the regex crate's syntax.

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{Hir, translate::TranslatorBuilder};

use super::{advice, cost};
use crate::construction::{Budget, Haystack, Limits, PatternError};

/// Whether a pattern starts out as with `(?i)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// It does not.
    Sensitive,
    /// It does.
    Ignored,
}

/// Parses and translates `pattern`.
///
/// # Errors
///
/// If it is malformed, or too costly to translate.
pub fn parse(pattern: &str, input: Haystack, budget: &mut Budget) -> Result<Hir, PatternError> {
    let ast = parse_ast(pattern, budget)?;
    translate(pattern, &ast, input, Case::Sensitive, budget)
}

pub(crate) fn parse_ast(pattern: &str, budget: &mut Budget) -> Result<Ast, PatternError> {
    budget
        .spend(pattern.len().saturating_mul(cost::PER_BYTE))
        .map_err(|exceeded| exceeded.in_pattern(pattern))?;
    let mut parser = ast::parse::ParserBuilder::new().nest_limit(Limits::NESTING).build();
    parser.parse(pattern).map_err(|error| advice::for_syntax(pattern, &error))
}

pub(crate) fn translate(
    pattern: &str,
    ast: &Ast,
    input: Haystack,
    case: Case,
    budget: &mut Budget,
) -> Result<Hir, PatternError> {
    cost::charge(pattern, ast, case == Case::Ignored, budget)
        .map_err(|exceeded| exceeded.in_pattern(pattern))?;
    let is_text = input == Haystack::Text;
    let mut translator = TranslatorBuilder::new()
        .unicode(is_text)
        .utf8(is_text)
        .case_insensitive(case == Case::Ignored)
        .build();
    translator.translate(pattern, ast).map_err(|error| advice::for_meaning(pattern, &error))
}
