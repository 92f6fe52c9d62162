//! A pattern's capture groups, as they were written.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use regex_syntax::ast::{Ast, GroupKind, RepetitionKind, RepetitionRange};
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, Look, Repetition};

use super::atomic::{self, Rounds};
use super::flags::Flags;
use super::look_around::has_look_around;
use super::parse::{parse_ast, translate_part};
use super::source::with_source;
use super::textbook;
use crate::construction::{Budget, ErrorKind, Expr, Notation, Options, PatternError};

/// A capture group.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    /// Its number, from 1.
    pub index: u32,
    /// Its name, if it has one.
    pub name: Option<String>,
    /// Its bytes in the pattern, with the parentheses.
    pub span: Range<usize>,
    /// How often it can take part in one match.
    pub count: Count,
}

/// How often a part of a pattern can take part in one match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    /// Whether a match can do without it.
    pub may_be_absent: bool,
    /// Whether a match can pass through it twice.
    pub may_repeat: bool,
}

impl Count {
    /// Exactly once.
    pub const ONCE: Self = Self { may_be_absent: false, may_repeat: false };
}

impl Group {
    /// An error with the caret under this group of `pattern`.
    #[must_use]
    pub fn error(&self, pattern: &str, cause: &str, help: &str) -> PatternError {
        PatternError::new(ErrorKind::Syntax, pattern, self.span.clone(), cause, help)
    }
}

/// Which text outside a match may decide how it splits into groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Surroundings {
    /// None of it.
    Ignored,
    /// What comes before it.
    Before,
    /// What comes before it or after it.
    BothSides,
}

impl Surroundings {
    /// Those of `hir`. Every assertion counts, even one that cannot reach an edge of the match.
    #[must_use]
    pub fn of(hir: &Hir) -> Self {
        let looks = hir.properties().look_set();
        if has_look_around(hir) || !looks.remove(Look::Start).remove(Look::StartLF).is_empty() {
            Self::BothSides
        } else if looks.is_empty() {
            Self::Ignored
        } else {
            Self::Before
        }
    }
}

/// Parses `pattern`, and lists its groups in order. Textbook notation has none.
///
/// # Errors
///
/// If it is malformed, or too costly to translate.
pub fn parse_with_groups(
    pattern: &str,
    options: &Options,
    flags: Flags,
) -> Result<(Hir, Vec<Group>), PatternError> {
    let (budget, mut groups) = (&mut Budget::new(options.limits), Vec::new());
    let hir = match &options.notation {
        Notation::Rust | Notation::Pcre => {
            with_source(pattern, flags, &|_| false, budget, |source, budget| {
                let ast = parse_ast(source.text, flags.dialect, budget)?;
                collect(&ast, Count::ONCE, &mut groups);
                groups.iter_mut().for_each(|group| group.span = source.origin(group.span.clone()));
                let hir = translate_part(source.text, &ast, options.input, source.flags, budget)?;
                atomic::rewrite(source.text, hir, flags.dialect, Rounds::All, budget)
            })?
        }
        Notation::Textbook(alphabet) => hir_of(&textbook::parse(pattern, alphabet.as_deref(), budget)?),
    };
    Ok((hir, groups))
}

fn collect(ast: &Ast, mut count: Count, groups: &mut Vec<Group>) {
    match ast {
        Ast::Concat(parts) => parts.asts.iter().for_each(|part| collect(part, count, groups)),
        Ast::Alternation(choices) => {
            count.may_be_absent = true;
            choices.asts.iter().for_each(|choice| collect(choice, count, groups));
        }
        Ast::Repetition(repeat) => {
            let (least, most) = match repeat.op.kind {
                RepetitionKind::ZeroOrOne => (0, 1),
                RepetitionKind::ZeroOrMore => (0, u32::MAX),
                RepetitionKind::OneOrMore => (1, u32::MAX),
                RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, count),
                RepetitionKind::Range(RepetitionRange::AtLeast(least)) => (least, u32::MAX),
                RepetitionKind::Range(RepetitionRange::Bounded(least, most)) => (least, most),
            };
            count.may_be_absent |= least == 0;
            count.may_repeat |= most > 1;
            collect(&repeat.ast, count, groups);
        }
        Ast::Group(group) => {
            let name = match &group.kind {
                GroupKind::CaptureName { name, .. } => Some(name.name.clone()),
                _ => None,
            };
            let span = group.span.start.offset..group.span.end.offset;
            match group.capture_index() {
                // A look-around, named for its operator.
                Some(0) => count.may_be_absent |= name.is_some_and(|operator| operator.ends_with('!')),
                Some(index) => groups.push(Group { index, name, span, count }),
                None => {}
            }
            collect(&group.ast, count, groups);
        }
        _ => {}
    }
}

/// `expr` is in textbook notation, whose symbols are characters and whose only assertion is `ε`.
fn hir_of(expr: &Expr) -> Hir {
    let parts = expr.children().iter().map(hir_of).collect();
    match *expr {
        Expr::Set(ref set) => {
            let range = |&(first, last): &(u32, u32)| {
                Some(ClassUnicodeRange::new(char::from_u32(first)?, char::from_u32(last)?))
            };
            Hir::class(Class::Unicode(ClassUnicode::new(set.ranges().iter().filter_map(range))))
        }
        Expr::Union(_) => Hir::alternation(parts),
        Expr::Repeat { min, max, greedy, .. } => {
            Hir::repetition(Repetition { min, max, greedy, sub: Box::new(Hir::concat(parts)) })
        }
        _ => Hir::concat(parts),
    }
}
