//! Groups inside look-around. In the place of each, the match has an empty group, its *marker*, which notes where the
//! look-around was passed. The group is found from there when it is asked for, so a match costs nothing more.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::search::{InnerGroup, Look};

use super::bytes::Extent;
use super::spans;
use crate::construction::{Budget, Exceeded, Expr, SymbolSet, Symbols};
use crate::encode::Arena;

/// `expr` with markers in the place of its groups inside look-around, and how to find each of those.
pub(crate) fn with_markers<'a>(
    expr: &Expr,
    symbols: Symbols,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<(Expr, &'a [InnerGroup<'a>]), Exceeded> {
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
    Ok((marked(expr), arena.list(&inner)))
}

/// Adds the groups that can take part and are inside a look-around, as `expr` is if `is_inside`.
fn add_groups(expr: &Expr, is_inside: bool, groups: &mut Vec<u32>) {
    match expr {
        Expr::Look(look, _) if look.is_negated => return,
        Expr::Group(group, _) if is_inside && !groups.contains(group) => groups.push(*group),
        _ => {}
    }
    for part in expr.children() {
        add_groups(part, is_inside || matches!(expr, Expr::Look(..)), groups);
    }
}

fn marked(expr: &Expr) -> Expr {
    let Expr::Look(..) = expr else { return expr.map(&mut marked) };
    let (mut groups, look) = (Vec::new(), expr.without_groups());
    add_groups(expr, false, &mut groups);
    let markers = groups.iter().map(|&group| Expr::Group(group, Expr::EMPTY.into()));
    if groups.is_empty() { look } else { Expr::Concat([look].into_iter().chain(markers).collect()) }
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

/// How many groups take part in each match, if that is fixed.
pub(super) fn static_count(expr: &Expr) -> Option<usize> {
    let mut counts = expr.children().iter().map(static_count);
    match expr {
        Expr::Look(look, _) if look.is_negated => Some(0),
        Expr::Union(_) => counts.reduce(|a, b| a.filter(|_| a == b)).unwrap_or(Some(0)),
        Expr::Repeat { min: 0, .. } => counts.next()?.filter(|&count| count == 0),
        Expr::Group(..) => Some(counts.next()?? + 1),
        _ => counts.sum(),
    }
}
