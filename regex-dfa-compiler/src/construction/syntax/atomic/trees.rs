//! Small questions about trees, and ways to build them.

use alloc::boxed::Box;
use alloc::vec;

use regex_syntax::hir::{Hir, HirKind, Repetition};

use super::work::Rounds;
use crate::construction::syntax::look_around::{ATOMIC, look_around, operator, replaced, without_groups};

pub(super) fn is_atomic(hir: &Hir) -> bool {
    operator(hir) == Some(ATOMIC)
}

fn is_assertion(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Look(_)) || operator(hir).is_some_and(|signs| signs != ATOMIC)
}

pub(super) fn has_groups(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Capture(group) if group.index > 0)
        || hir.kind().subs().iter().any(has_groups)
}

/// Whether `hir` matches the empty string if its assertions hold.
pub(super) fn can_be_empty(hir: &Hir) -> bool {
    has_empty_way(hir, true)
}

/// Whether `hir` has a match at every offset of every text.
pub(super) fn always_matches(hir: &Hir) -> bool {
    has_empty_way(hir, false)
}

fn has_empty_way(hir: &Hir, assertions_hold: bool) -> bool {
    let has = |part| has_empty_way(part, assertions_hold);
    match hir.kind() {
        _ if is_assertion(hir) => assertions_hold,
        HirKind::Literal(_) | HirKind::Class(_) => false,
        HirKind::Repetition(Repetition { min: 0, .. }) => true,
        HirKind::Alternation(choices) => choices.iter().any(has),
        kind => kind.subs().iter().all(has),
    }
}

pub(super) fn is_always_empty(hir: &Hir) -> bool {
    is_assertion(hir)
        || !matches!(hir.kind(), HirKind::Literal(_) | HirKind::Class(_))
            && hir.kind().subs().iter().all(is_always_empty)
}

pub(super) fn repeated(body: Hir, min: u32, max: Option<u32>, greedy: bool) -> Hir {
    Hir::repetition(Repetition { min, max, greedy, sub: Box::new(body) })
}

/// `(?!hir)`, without groups, and only as long as it takes to tell.
pub(super) fn not_ahead(hir: &Hir) -> Hir {
    look_around("!", shortened(&without_groups(hir)))
}

/// What matches at the same offsets as `hir`, but stops once the rest is sure to match.
fn shortened(hir: &Hir) -> Hir {
    match hir.kind() {
        _ if always_matches(hir) => Hir::empty(),
        HirKind::Concat(parts) => {
            let last = parts.iter().rposition(|part| !always_matches(part)).unwrap_or(0);
            Hir::concat([&parts[..last], &[shortened(&parts[last])]].concat())
        }
        HirKind::Alternation(choices) => Hir::alternation(choices.iter().map(shortened).collect()),
        HirKind::Repetition(Repetition { min: 1, sub, .. }) => shortened(sub),
        HirKind::Repetition(Repetition { min, sub, .. }) => repeated((**sub).clone(), *min, Some(*min), true),
        _ => hir.clone(),
    }
}

/// A round that another follows, and so without the groups that every round sets, unless all are read.
///
/// Those groups then stay once on each path through the tree, which `static_captures_len` counts on.
pub(super) fn earlier_round(hir: &Hir, rounds: Rounds) -> Hir {
    replaced(hir, &|part| match part.kind() {
        _ if rounds == Rounds::All => Some(part.clone()),
        HirKind::Capture(group) if group.index > 0 => Some(earlier_round(&group.sub, rounds)),
        HirKind::Capture(_) if operator(part).is_some_and(|signs| signs.ends_with('!')) => Some(part.clone()),
        HirKind::Alternation(_) | HirKind::Repetition(Repetition { min: 0, .. }) => Some(part.clone()),
        _ => None,
    })
}

/// `round`, and then either `more` rounds or the `exit`.
pub(super) fn round_then(round: Hir, more: Hir, exit: Hir, rounds: Rounds) -> Hir {
    let earlier = earlier_round(&round, rounds);
    if earlier == round {
        Hir::concat(vec![round, Hir::alternation(vec![more, exit])])
    } else {
        Hir::alternation(vec![Hir::concat(vec![earlier, more]), Hir::concat(vec![round, exit])])
    }
}
