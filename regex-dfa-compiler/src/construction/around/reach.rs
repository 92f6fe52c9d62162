//! How far a pattern looks behind.

use regex_dfa_tables::context::Condition;

use crate::construction::Expr;

/// The most symbols before the start of a match that `expr` can see; `usize::MAX` without a bound.
pub(crate) fn reach(expr: &Expr) -> usize {
    match expr {
        Expr::Set(_) => 0,
        Expr::Assert(condition) => usize::from(*condition != Condition::ALWAYS),
        Expr::Look(look, body) if look.is_behind => widths(body).1.saturating_add(reach(body)),
        Expr::Concat(parts) => {
            let (mut most, mut read) = (0, 0_usize);
            for part in parts {
                let own = reach(part);
                most = most.max(if own == usize::MAX { own } else { own.saturating_sub(read) });
                read = read.saturating_add(widths(part).0);
            }
            most
        }
        _ => expr.children().iter().map(reach).max().unwrap_or(0),
    }
}

/// The fewest and the most symbols of a match.
fn widths(expr: &Expr) -> (usize, usize) {
    let parts = expr.children().iter().map(widths);
    match expr {
        Expr::Set(_) => (1, 1),
        Expr::Assert(_) | Expr::Look(..) => (0, 0),
        Expr::Union(_) => parts.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or_default(),
        Expr::Repeat { body, min, max, .. } => {
            let (least, most) = widths(body);
            (
                least.saturating_mul(*min as usize),
                most.saturating_mul(max.map_or(usize::MAX, |max| max as usize)),
            )
        }
        Expr::Concat(_) | Expr::Group(..) => {
            parts.fold((0, 0), |a, b| (a.0.saturating_add(b.0), a.1.saturating_add(b.1)))
        }
    }
}
