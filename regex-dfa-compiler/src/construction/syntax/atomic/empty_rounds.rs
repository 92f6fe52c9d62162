//! Loops whose body can be empty. In PCRE2 an empty round counts, sets its groups, and ends the loop; an
//! automaton drops it. So the loop is rewritten to repeat only the ways that read something.
//!
//! With `E` for the empty ways through the body, `A` for those that read and are preferred to them, and `B`
//! for the others, a greedy loop is `A*(?:BA*)*?E?`.

use alloc::vec;
use alloc::vec::Vec;

use regex_syntax::hir::{Hir, HirKind, Repetition};

use super::trees::{
    always_matches, can_be_empty, earlier_round, has_groups, is_always_empty, not_ahead, repeated,
};
use super::work::{Outcome, Work};
use crate::construction::syntax::look_around::over;

/// Some ways through a pattern that are next to each other in the order of preference.
struct Ways {
    hir: Hir,
    are_empty: bool,
}

/// The ways through a loop's body.
struct Round {
    /// Those that read, and are preferred to the empty ones.
    before: Vec<Hir>,
    empty: Hir,
    after: Vec<Hir>,
}

impl Round {
    fn of(body: &Hir, depth: u32, work: &mut Work<'_>) -> Outcome<Self> {
        let (mut before, mut empty, mut after) = (Vec::new(), Vec::new(), Vec::new());
        for Ways { hir, are_empty } in split(body, depth, work)? {
            if are_empty {
                empty.push(hir);
            } else if empty.is_empty() {
                before.push(hir);
            } else {
                let earlier = work.copy(&Hir::alternation(empty.clone()))?;
                if !always_matches(&earlier) {
                    // Where no earlier empty way matches, this one comes first after all.
                    before.push(Hir::concat(vec![not_ahead(&earlier), work.copy(&hir)?]));
                }
                after.push(hir);
            }
        }
        Ok(Self { before, empty: Hir::alternation(empty), after })
    }
}

/// `hir`, if it is a loop whose body can be empty.
pub(super) fn loop_of(hir: &Hir) -> Option<&Repetition> {
    match hir.kind() {
        HirKind::Repetition(repeat) if repeat.max.is_none() && can_be_empty(&repeat.sub) => Some(repeat),
        _ => None,
    }
}

/// Whether an empty round can change a match or a group.
pub(super) fn differs(repeat: &Repetition, work: &mut Work<'_>) -> Outcome<bool> {
    Ok(has_groups(&repeat.sub)
        || split(&repeat.sub, 0, work)?.iter().rev().skip(1).any(|ways| ways.are_empty))
}

pub(super) fn rewrite(repeat: &Repetition, depth: u32, work: &mut Work<'_>) -> Outcome<Hir> {
    let ends_empty = repeat.greedy && always_matches(&repeat.sub);
    let mut round = Round::of(&repeat.sub, depth, work)?;
    if ends_empty {
        round =
            Round { empty: round.empty, ..Round::of(&earlier_round(&repeat.sub, work.rounds), depth, work)? };
    }
    let Round { before, empty, after } = round;
    let any = |ways: Vec<Hir>, greedy| {
        if ways.is_empty() { Hir::empty() } else { repeated(Hir::alternation(ways), 0, None, greedy) }
    };
    let rounds = if repeat.greedy {
        let first = any(before.clone(), true);
        let later =
            (!after.is_empty()).then(|| Hir::concat(vec![Hir::alternation(after.clone()), first.clone()]));
        let last = repeated(empty.clone(), ends_empty.into(), Some(1), true);
        Hir::concat(vec![first, any(Vec::from_iter(later), false), last])
    } else {
        // The exit is preferred to an empty round, which stays only for the names of its groups.
        let unused =
            if has_groups(&empty) { repeated(empty.clone(), 0, Some(1), false) } else { Hir::empty() };
        Hir::concat(vec![any([&before[..], &after].concat(), false), unused])
    };
    let rounds = if repeat.min == 0 || ends_empty {
        rounds
    } else {
        let then_rounds = |ways: Vec<Hir>| {
            (!ways.is_empty()).then(|| Hir::concat(vec![Hir::alternation(ways), rounds.clone()]))
        };
        Hir::alternation(
            [then_rounds(before), Some(empty), then_rounds(after)].into_iter().flatten().collect(),
        )
    };
    // Only the last of the required rounds ends the loop by being empty.
    let due = repeat.min.saturating_sub(1);
    let whole =
        Hir::concat(vec![repeated(earlier_round(&repeat.sub, work.rounds), due, Some(due), true), rounds]);
    work.charge(&whole).map(|()| whole)
}

/// The ways through `hir`, the preferred first. Empty ones and others take turns.
fn split(hir: &Hir, depth: u32, work: &mut Work<'_>) -> Outcome<Vec<Ways>> {
    work.check_depth(depth)?;
    let (copy, are_empty) = (work.copy(hir)?, can_be_empty(hir));
    if !are_empty || is_always_empty(hir) {
        return Ok(vec![Ways { hir: copy, are_empty }]);
    }
    let mut all = Vec::new();
    match hir.kind() {
        HirKind::Concat(parts) => {
            // Halves keep the recursion shallow.
            let (head, tail) = parts.split_at(parts.len() / 2);
            all = split_pair(&Hir::concat(head.into()), &Hir::concat(tail.into()), depth + 1, work)?;
        }
        HirKind::Repetition(repeat) => all = split_repeat(repeat, depth + 1, work)?,
        HirKind::Alternation(choices) => {
            for choice in choices {
                all.extend(split(choice, depth + 1, work)?);
            }
        }
        kind => {
            let inside = split(&kind.subs()[0], depth + 1, work)?;
            all.extend(inside.into_iter().map(|ways| Ways { hir: over(hir, vec![ways.hir]), ..ways }));
        }
    }
    let joined = |run: &[Ways]| Ways {
        hir: Hir::alternation(run.iter().map(|ways| ways.hir.clone()).collect()),
        are_empty: run[0].are_empty,
    };
    Ok(all.chunk_by(|one, next| one.are_empty == next.are_empty).map(joined).collect())
}

fn split_pair(head: &Hir, tail: &Hir, depth: u32, work: &mut Work<'_>) -> Outcome<Vec<Ways>> {
    let (mut all, ends) = (Vec::new(), split(tail, depth, work)?);
    for start in split(head, depth, work)? {
        if start.are_empty {
            for end in &ends {
                let hir = Hir::concat(vec![work.copy(&start.hir)?, work.copy(&end.hir)?]);
                all.push(Ways { hir, are_empty: end.are_empty });
            }
        } else {
            all.push(Ways { hir: Hir::concat(vec![start.hir, work.copy(tail)?]), are_empty: false });
        }
    }
    Ok(all)
}

fn split_repeat(repeat: &Repetition, depth: u32, work: &mut Work<'_>) -> Outcome<Vec<Ways>> {
    let (&Repetition { min, max, greedy, .. }, body) = (repeat, &*repeat.sub);
    let mut all = match max {
        _ if !can_be_empty(body) => {
            vec![Ways { hir: repeated(body.clone(), 1, max, greedy), are_empty: false }]
        }
        None => return split(&rewrite(repeat, depth, work)?, depth, work),
        Some(max) => {
            let others = repeated(body.clone(), min.saturating_sub(1), Some(max - 1), greedy);
            split_pair(body, &others, depth + 1, work)?
        }
    };
    if min == 0 {
        all.insert(if greedy { all.len() } else { 0 }, Ways { hir: Hir::empty(), are_empty: true });
    }
    Ok(all)
}
