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

/// The flags that a pattern starts out with.
#[derive(Clone, Copy, Debug)]
pub struct Flags {
    /// As `(?i)`.
    pub case: Case,
    /// As `(?u)`.
    pub is_unicode: bool,
}

impl Flags {
    /// The default for `haystack`.
    #[must_use]
    pub fn of(haystack: Haystack) -> Self {
        Self { case: Case::Sensitive, is_unicode: haystack == Haystack::Text }
    }
}

/// Parses and translates `pattern`.
///
/// # Errors
///
/// If it is malformed, or too costly to translate.
pub fn parse(pattern: &str, input: Haystack, budget: &mut Budget) -> Result<Hir, PatternError> {
    let ast = parse_ast(pattern, budget)?;
    translate(pattern, &ast, input, Flags::of(input), budget)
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
    Flags { case, is_unicode }: Flags,
    budget: &mut Budget,
) -> Result<Hir, PatternError> {
    cost::charge(pattern, ast, case == Case::Ignored, budget)
        .map_err(|exceeded| exceeded.in_pattern(pattern))?;
    let is_text = input == Haystack::Text;
    let mut translator = TranslatorBuilder::new()
        .unicode(is_unicode)
        .utf8(is_text)
        .case_insensitive(case == Case::Ignored)
        .build();
    translator.translate(pattern, ast).map_err(|error| advice::for_meaning(pattern, &error))
}
