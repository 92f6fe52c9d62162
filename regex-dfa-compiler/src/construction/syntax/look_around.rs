//! Look-around, which regex-syntax refuses. It is parsed as a plain group of the same length, so error
//! positions hold, and then becomes a capture group with a name that no user can write. So does an
//! atomic group, until `atomic/` rewrites it.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use regex_syntax::ast::{self, Ast, CaptureName, GroupKind, Span};
use regex_syntax::hir::{Capture, Hir, HirKind, Look, Repetition};

use super::advice;
use crate::construction::{Budget, Limits, PatternError};

/// What follows `(?`.
const OPERATORS: [&str; 4] = ["<=", "<!", "=", "!"];

/// What follows `(?` in an atomic group.
pub(super) const ATOMIC: &str = ">";

/// The steps of work for each byte that is parsed again.
const PER_BYTE: usize = 30;

/// Parses `pattern`, and tells whether it has look-around or an atomic group.
pub(super) fn parse(pattern: &str, budget: &mut Budget) -> Result<(Ast, bool), PatternError> {
    let (mut masked, mut found) = (String::from(pattern), Vec::new());
    loop {
        let error = match ast::parse::ParserBuilder::new().nest_limit(Limits::NESTING).build().parse(&masked)
        {
            Ok(mut ast) => {
                mark(&mut ast, &found);
                return Ok((ast, !found.is_empty()));
            }
            Err(error) => error,
        };
        let end = error.span().end.offset;
        let operator = match error.kind() {
            ast::ErrorKind::UnsupportedLookAround => {
                OPERATORS.into_iter().find(|operator| masked[..end].ends_with(operator))
            }
            ast::ErrorKind::FlagUnrecognized => masked[..end].ends_with("?>").then_some(ATOMIC),
            _ => None,
        };
        let operator = operator.ok_or_else(|| advice::for_syntax(pattern, &error))?;
        masked.replace_range(end - operator.len()..end, &"s:"[2 - operator.len()..]);
        found.push((end - operator.len(), operator));
        budget.spend(end * PER_BYTE).map_err(|exceeded| exceeded.in_pattern(pattern))?;
    }
}

/// Names the groups whose flags stand where an operator was `found`, which is in order.
fn mark(ast: &mut Ast, found: &[(usize, &str)]) {
    match ast {
        Ast::Repetition(repeat) => mark(&mut repeat.ast, found),
        Ast::Alternation(choices) => choices.asts.iter_mut().for_each(|choice| mark(choice, found)),
        Ast::Concat(parts) => parts.asts.iter_mut().for_each(|part| mark(part, found)),
        Ast::Group(group) => {
            if let Some(flags) = group.flags()
                && let Ok(index) = found.binary_search_by_key(&flags.span.start.offset, |look| look.0)
            {
                group.kind = marked(found[index].1, group.span);
            }
            mark(&mut group.ast, found);
        }
        _ => {}
    }
}

/// The kind of the group that stands for `operator`.
pub(super) fn marked(operator: &str, span: Span) -> GroupKind {
    let name = CaptureName { span, name: operator.into(), index: 0 };
    GroupKind::CaptureName { starts_with_p: false, name }
}

/// `body` after `(?` and `operator`.
pub(super) fn look_around(operator: &str, body: Hir) -> Hir {
    Hir::capture(Capture { index: 0, name: Some(operator.into()), sub: Box::new(body) })
}

/// What follows `(?`, if `hir` is a look-around.
pub(crate) fn operator(hir: &Hir) -> Option<&str> {
    let HirKind::Capture(group) = hir.kind() else { return None };
    group.name.as_deref().filter(|_| group.index == 0)
}

pub(crate) fn has_look_around(hir: &Hir) -> bool {
    operator(hir).is_some() || hir.kind().subs().iter().any(has_look_around)
}

/// The operator of `hir` over other `parts`.
pub(super) fn over(hir: &Hir, parts: Vec<Hir>) -> Hir {
    match hir.kind() {
        HirKind::Concat(_) => Hir::concat(parts),
        HirKind::Alternation(_) => Hir::alternation(parts),
        HirKind::Capture(Capture { index, name, .. }) => {
            Hir::capture(Capture { index: *index, name: name.clone(), sub: Box::new(Hir::concat(parts)) })
        }
        &HirKind::Repetition(Repetition { min, max, greedy, .. }) => {
            Hir::repetition(Repetition { min, max, greedy, sub: Box::new(Hir::concat(parts)) })
        }
        _ => hir.clone(),
    }
}

pub(super) fn replaced(hir: &Hir, replacement: &dyn Fn(&Hir) -> Option<Hir>) -> Hir {
    replacement(hir).unwrap_or_else(|| {
        over(hir, hir.kind().subs().iter().map(|part| replaced(part, replacement)).collect())
    })
}

/// `hir` as if each look-around held everywhere. Its properties are those of the matches themselves.
pub(crate) fn without_look_around(hir: &Hir) -> Hir {
    replaced(hir, &|part| operator(part).map(|_| Hir::empty()))
}

/// `hir` without the groups that capture.
pub(crate) fn without_groups(hir: &Hir) -> Hir {
    replaced(hir, &|part| match part.kind() {
        HirKind::Capture(group) if operator(part).is_none() => Some(without_groups(&group.sub)),
        _ => None,
    })
}

/// `hir` with `(?m:^)` and `(?m:$)` looking for `terminator`.
pub(super) fn with_line_terminator(hir: &Hir, terminator: u8) -> Hir {
    replaced(hir, &|part| {
        let (operator, edge) = match part.kind() {
            HirKind::Look(Look::StartLF) => ("<=", Look::Start),
            HirKind::Look(Look::EndLF) => ("=", Look::End),
            _ => return None,
        };
        Some(look_around(operator, Hir::alternation([Hir::look(edge), Hir::literal([terminator])].into())))
    })
}
