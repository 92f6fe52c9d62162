//! Groups inside look-around. In the place of each, the match has an empty group, its *marker*, which notes where the
//! look-around was passed. The group is found from there when it is asked for, so a match costs nothing more.

use alloc::vec::Vec;

use crate::construction::Expr;

/// Adds the groups that can take part and are inside a look-around, as `expr` is if `is_inside`.
pub(super) fn add_groups(expr: &Expr, is_inside: bool, groups: &mut Vec<u32>) {
    match expr {
        Expr::Look(look, _) if look.is_negated => return,
        Expr::Group(group, _) if is_inside && !groups.contains(group) => groups.push(*group),
        _ => {}
    }
    for part in expr.children() {
        add_groups(part, is_inside || matches!(expr, Expr::Look(..)), groups);
    }
}

/// `expr` with markers in the place of its groups inside look-around.
pub(crate) fn marked(expr: &Expr) -> Expr {
    let Expr::Look(..) = expr else { return expr.map(&mut marked) };
    let (mut groups, look) = (Vec::new(), expr.without_groups());
    add_groups(expr, false, &mut groups);
    let markers = groups.iter().map(|&group| Expr::Group(group, Expr::EMPTY.into()));
    if groups.is_empty() { look } else { Expr::Concat([look].into_iter().chain(markers).collect()) }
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
