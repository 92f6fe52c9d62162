//! A pattern with one leaf for each literal and class as it was written.
//!
//! regex-syntax folds `a|b` into one class and lifts common prefixes, which would renumber the
//! positions that an explanation shows. It does neither across a capture group.

use alloc::boxed::Box;
use core::mem::replace;

use regex_syntax::ast::{Ast, Group, GroupKind};

use super::dialect::Dialect;
use super::flags::Flags;
use super::parse::{parse_ast, translate};
use super::source::with_source;
use crate::construction::{Budget, Expr, Haystack, PatternError, Symbols};

/// Parses `pattern`, a text pattern, without simplifying it.
///
/// # Errors
///
/// If it is malformed or over a limit.
pub fn parse_as_written(pattern: &str, dialect: Dialect, budget: &mut Budget) -> Result<Expr, PatternError> {
    let flags = Flags { dialect, ..Flags::of(Haystack::Text) };
    let hir = with_source(pattern, flags, &|_| false, budget, |source, budget| {
        let mut ast = parse_ast(source.text, dialect, budget)?;
        wrap_leaves(&mut ast);
        translate(source.text, &ast, Haystack::Text, source.flags, budget)
    })?;
    let expr =
        Expr::from_hir(&hir, Symbols::Chars, budget).map_err(|exceeded| exceeded.in_pattern(pattern))?;
    Ok(unwrapped(expr))
}

/// Puts each leaf in a group whose number makes it unlike any other.
fn wrap_leaves(ast: &mut Ast) {
    match ast {
        Ast::Flags(_) => {}
        Ast::Repetition(repeat) => wrap_leaves(&mut repeat.ast),
        Ast::Group(group) => wrap_leaves(&mut group.ast),
        Ast::Alternation(choices) => choices.asts.iter_mut().for_each(wrap_leaves),
        Ast::Concat(parts) => parts.asts.iter_mut().for_each(wrap_leaves),
        _ => {
            let span = *ast.span();
            let leaf = Box::new(replace(ast, Ast::empty(span)));
            *ast = Ast::group(Group {
                span,
                kind: GroupKind::CaptureIndex(span.start.offset as u32 + 1),
                ast: leaf,
            });
        }
    }
}

fn unwrapped(expr: Expr) -> Expr {
    match expr {
        Expr::Group(_, body) => unwrapped(*body),
        Expr::Concat(mut parts) if parts.len() == 1 => unwrapped(parts.remove(0)),
        Expr::Concat(parts) => Expr::Concat(parts.into_iter().map(unwrapped).collect()),
        Expr::Union(choices) => Expr::Union(choices.into_iter().map(unwrapped).collect()),
        Expr::Repeat { body, min, max, greedy } => {
            Expr::Repeat { body: unwrapped(*body).into(), min, max, greedy }
        }
        Expr::Look(look, body) => Expr::Look(look, unwrapped(*body).into()),
        leaf => leaf,
    }
}
