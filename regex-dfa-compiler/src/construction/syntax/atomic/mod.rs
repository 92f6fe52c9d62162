//! What only a backtracking engine has, rewritten so that an automaton gives the same matches and groups:
//! atomic groups, possessive repeats, and loops that end after an empty round.
//!
//! The parser marks an atomic group as it does a look-around. No mark is left after [`rewrite`].

mod choices;
mod empty_rounds;
mod first;
mod possessive;
mod trees;
mod work;

use alloc::vec;
use alloc::vec::Vec;

use regex_syntax::hir::{Hir, HirKind};

use self::first::{First, Passes};
pub(super) use self::possessive::{mark_possessive, may_have_possessive};
use self::trees::is_atomic;
pub(super) use self::work::Rounds;
use self::work::{Outcome, Work};
use super::dialect::Dialect;
use super::look_around::{ATOMIC, operator, over, replaced};
use crate::construction::Budget;

/// `hir`, which is all of `pattern`, with look-ahead in place of its atomic groups.
pub(super) fn rewrite(
    pattern: &str,
    hir: Hir,
    dialect: Dialect,
    rounds: Rounds,
    budget: &mut Budget,
) -> Outcome<Hir> {
    let loops = if dialect == Dialect::Pcre { Loops::WhereTheyDiffer } else { Loops::None };
    if !needs_rewriting(&hir, loops) {
        return Ok(hir);
    }
    let work = &mut Work { pattern, budget, rounds };
    let hir = unmarked(&visit(&hir, &First::passing(Passes::Surely), loops, work)?);
    work.charge(&hir).map(|()| hir)
}

/// Which loops with a body that can be empty are rewritten.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Loops {
    None,
    WhereTheyDiffer,
    All,
}

fn needs_rewriting(hir: &Hir, loops: Loops) -> bool {
    is_atomic(hir)
        || loops != Loops::None && empty_rounds::loop_of(hir).is_some()
        || hir.kind().subs().iter().any(|part| needs_rewriting(part, loops))
}

/// Rewrites from the inside out. A finished group keeps its mark, which tells those around it that it
/// leaves them no choice. `follow` is what comes after `hir`.
fn visit(hir: &Hir, follow: &First, loops: Loops, work: &mut Work<'_>) -> Outcome<Hir> {
    if !needs_rewriting(hir, loops) {
        return work.copy(hir);
    }
    let (subs, unknown) = (hir.kind().subs(), First::passing(Passes::Maybe));
    let mut follow = match (hir.kind(), operator(hir)) {
        (_, Some(ATOMIC)) => {
            // The body is copied into look-aheads, where other things follow it.
            let body = visit(&subs[0], &unknown, Loops::All, work)?;
            return Ok(over(hir, vec![choices::only_preferred(&body, follow, work)?]));
        }
        (_, Some("=" | "!")) => First::passing(Passes::Surely),
        (_, Some(_)) => unknown,
        (HirKind::Repetition(repeat), _) if repeat.max != Some(1) => {
            let round = First::of(&repeat.sub, work)?;
            // A round that is still due can fail.
            let end = if repeat.min > 1 { Passes::Maybe } else { Passes::Surely };
            round.then(&unknown, work)?.or(&First::passing(end), work)?.then(follow, work)?
        }
        _ => follow.clone(),
    };
    let mut parts = Vec::with_capacity(subs.len());
    for part in subs.iter().rev() {
        parts.push(visit(part, &follow, loops, work)?);
        if matches!(hir.kind(), HirKind::Concat(_)) {
            follow = First::of(part, work)?.then(&follow, work)?;
        }
    }
    parts.reverse();
    let hir = over(hir, parts);
    match empty_rounds::loop_of(&hir) {
        Some(repeat)
            if loops == Loops::All
                || loops == Loops::WhereTheyDiffer && empty_rounds::differs(repeat, work)? =>
        {
            empty_rounds::rewrite(repeat, 0, work)
        }
        _ => Ok(hir),
    }
}

fn unmarked(hir: &Hir) -> Hir {
    replaced(hir, &|part| is_atomic(part).then(|| unmarked(&part.kind().subs()[0])))
}
