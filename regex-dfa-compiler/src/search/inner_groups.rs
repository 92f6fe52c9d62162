//! How a group inside look-around is found from its marker.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::search::{InnerGroup, Look};

use super::bytes::Extent;
use super::markers::{add_groups, marked};
use super::spans;
use crate::construction::{Budget, Exceeded, Expr, SymbolSet, Symbols};
use crate::encode::Arena;

/// The groups of `expr` that are inside look-around.
pub(crate) fn inner_groups<'a>(
    expr: &Expr,
    symbols: Symbols,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<&'a [InnerGroup<'a>], Exceeded> {
    let (mut groups, mut inner) = (Vec::new(), Vec::new());
    add_groups(expr, false, &mut groups);
    for group in groups {
        let (mut outer, mut looks) = (expr, Vec::new());
        while let Some(Expr::Look(look, body)) = look_with(outer, group) {
            let mut own = only(&marked(body), group);
            if look.is_behind {
                own = from_any_start(own, symbols);
            }
            let reach =
                look.is_behind.then(|| Extent::of(&body.relaxed(), symbols).most.unwrap_or(usize::MAX));
            looks.push(Look { nfa: spans::nfa(&own, 1, symbols, budget, arena)?, reach });
            outer = body;
        }
        inner.push(InnerGroup { index: group as usize - 1, looks: arena.list(&looks) });
    }
    Ok(arena.list(&inner))
}

/// The outermost look-around that holds `group`.
fn look_with(expr: &Expr, group: u32) -> Option<&Expr> {
    match expr {
        Expr::Look(..) => {
            expr.any(&|part| matches!(part, Expr::Group(own, _) if *own == group)).then_some(expr)
        }
        _ => expr.children().iter().find_map(|part| look_with(part, group)),
    }
}

/// `expr` with `group` as group 1, and no other.
fn only(expr: &Expr, group: u32) -> Expr {
    match expr {
        Expr::Group(own, body) if *own == group => Expr::Group(1, only(body, group).into()),
        Expr::Group(_, body) => only(body, group),
        _ => expr.map(&mut |part| only(part, group)),
    }
}

/// The body of a look-behind after any text. As in PCRE2, its choices are tried in turn, each from the earliest start.
fn from_any_start(body: Expr, symbols: Symbols) -> Expr {
    if let Expr::Union(choices) = body {
        return Expr::Union(choices.into_iter().map(|choice| from_any_start(choice, symbols)).collect());
    }
    let any = Expr::Set(SymbolSet::new([(0, symbols.last())])).into();
    Expr::Concat(vec![Expr::Repeat { body: any, min: 0, max: None, greedy: false }, body])
}
