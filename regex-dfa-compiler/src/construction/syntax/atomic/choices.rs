//! The body of an atomic group, with only the way through it that a backtracking engine finds first.
//!
//! Each choice gets a *guard*: a negative look-ahead for the choices preferred to it, followed by the rest
//! of the group. At most one way is then left, so every repeat in the result can be greedy.

use alloc::vec;
use alloc::vec::Vec;
use core::slice;

use regex_syntax::hir::{Hir, HirKind, Repetition};

use super::first::{First, Passes};
use super::trees::{earlier_round, has_groups, not_ahead, repeated, round_then};
use super::work::{Outcome, Work};
use crate::construction::syntax::look_around::{operator, over};

/// No loop in `body` has a round that can be empty. `follow` comes after the group.
pub(super) fn only_preferred(body: &Hir, follow: &First, work: &mut Work<'_>) -> Outcome<Hir> {
    if ends_the_match(body, follow, work)? {
        return work.copy(body);
    }
    let end = Rest { parts: &[], outer: None, first: First::passing(Passes::Surely) };
    let guarded = Guards { follow, work, count: 0 }.guarded(body, &end)?;
    work.charge(&guarded).map(|()| guarded)
}

/// Whether `body` is a run of one class, and to stop it early can only end the match there. The full run
/// then gives a match too, which is both preferred and longer.
fn ends_the_match(body: &Hir, follow: &First, work: &mut Work<'_>) -> Outcome<bool> {
    let HirKind::Repetition(Repetition { greedy: true, sub, .. }) = body.kind() else { return Ok(false) };
    Ok(matches!(sub.kind(), HirKind::Class(_) | HirKind::Literal(_))
        && follow.passes == Passes::Surely
        && !First::of(sub, work)?.overlaps(follow, work)?)
}

/// What is left of the group: `parts`, and then `outer`.
struct Rest<'a> {
    parts: &'a [Hir],
    outer: Option<&'a Rest<'a>>,
    first: First,
}

struct Guards<'a, 'w> {
    follow: &'a First,
    work: &'a mut Work<'w>,
    /// How many were made so far.
    count: usize,
}

impl Guards<'_, '_> {
    fn guarded(&mut self, hir: &Hir, rest: &Rest<'_>) -> Outcome<Hir> {
        match hir.kind() {
            HirKind::Capture(group) if operator(hir).is_none() => {
                Ok(over(hir, vec![self.guarded(&group.sub, rest)?]))
            }
            HirKind::Concat(parts) => self.sequence(parts, rest),
            HirKind::Alternation(choices) => self.alternation(choices, rest),
            HirKind::Repetition(repeat) => {
                let guarded = self.repeat(repeat, rest)?;
                self.work.charge(&guarded).map(|()| guarded)
            }
            _ => self.work.copy(hir),
        }
    }

    fn sequence(&mut self, parts: &[Hir], outer: &Rest<'_>) -> Outcome<Hir> {
        let (mut guarded, mut first) = (Vec::new(), outer.first.clone());
        for (index, part) in parts.iter().enumerate().rev() {
            let rest = Rest { parts: &parts[index + 1..], outer: Some(outer), first };
            guarded.push(self.guarded(part, &rest)?);
            first = self.first(part, &rest)?;
        }
        guarded.reverse();
        Ok(Hir::concat(guarded))
    }

    fn alternation(&mut self, choices: &[Hir], rest: &Rest<'_>) -> Outcome<Hir> {
        let (mut guarded, mut firsts) = (Vec::new(), Vec::<First>::new());
        for choice in choices {
            let first = self.first(choice, rest)?;
            let (own, mut rivals) = (first.clone().then(self.follow, self.work)?, Vec::new());
            for (earlier, first) in choices.iter().zip(&firsts) {
                self.work.spend(10)?;
                if !are_unlike_literals(earlier, choice) && !first.excludes(&own, self.work)? {
                    rivals.push(self.work.copy(earlier)?);
                }
            }
            let guard =
                if rivals.is_empty() { Hir::empty() } else { self.guard(Hir::alternation(rivals), rest)? };
            guarded.push(Hir::concat(vec![guard, self.guarded(choice, rest)?]));
            firsts.push(first);
        }
        Ok(Hir::alternation(guarded))
    }

    /// Keeps the counts if one set of guards serves for all rounds.
    fn repeat(&mut self, repeat: &Repetition, rest: &Rest<'_>) -> Outcome<Hir> {
        let (&Repetition { min, max, greedy, .. }, body) = (repeat, &*repeat.sub);
        let (count, is_sure) = (self.count, rest.first.passes == Passes::Surely);
        let round = self.round(body, 0, max.map(|max| max - 1), rest)?;
        if self.count > count && (min > 1 || max > Some(1) && !is_sure) {
            return self.written_out(repeat, rest);
        }
        let optional = max.map(|max| max - min);
        if optional == Some(0) {
            return Ok(repeated(round, min, max, true));
        }
        let Some(guard) = self.loop_guard(repeat, optional, rest)? else {
            return Ok(repeated(round, min, max, true));
        };
        Ok(match max {
            // A group that takes no part must still be in the tree, to keep its name.
            _ if !greedy && is_sure && (min > 0 || !has_groups(body)) => {
                repeated(round, min, Some(min), true)
            }
            _ if !greedy => {
                let more = Hir::concat(vec![guard, round.clone()]);
                let (required, more) =
                    (repeated(round, min, Some(min), true), repeated(more, 1, optional, true));
                round_then(required, more, Hir::empty(), self.work.rounds)
            }
            None => Hir::concat(vec![repeated(round, min, None, true), guard]),
            Some(max) if is_sure || optional == Some(1) => {
                let fewer = Hir::concat(vec![repeated(round.clone(), min, Some(max - 1), true), guard]);
                Hir::alternation(vec![repeated(round, max, Some(max), true), fewer])
            }
            Some(_) => self.written_out(repeat, rest)?,
        })
    }

    /// One copy for each round, from the last to the first, since its guards depend on how many are left.
    fn written_out(&mut self, repeat: &Repetition, rest: &Rest<'_>) -> Outcome<Hir> {
        let (body, optional) = (&*repeat.sub, repeat.max.map(|max| max - repeat.min));
        let last = if let Some(optional) = optional {
            self.work.check_depth(optional.saturating_mul(2))?;
            let mut more = self.round(body, 0, Some(0), rest)?;
            for left in 1..=optional {
                let is_start = repeat.min == 0 && left == optional;
                let round = if is_start { Hir::empty() } else { self.round(body, 0, Some(left), rest)? };
                let guard = self.loop_guard(repeat, Some(left), rest)?.unwrap_or_else(Hir::empty);
                more = if repeat.greedy {
                    round_then(round, more, guard, self.work.rounds)
                } else {
                    round_then(round, Hir::concat(vec![guard, more]), Hir::empty(), self.work.rounds)
                };
            }
            more
        } else {
            self.repeat(&Repetition { min: 1, ..repeat.clone() }, rest)?
        };
        let mut rounds = vec![last];
        for due in 1..repeat.min {
            let round = self.round(body, due, optional.map(|more| due + more), rest)?;
            rounds.push(earlier_round(&round, self.work.rounds));
        }
        rounds.reverse();
        Ok(Hir::concat(rounds))
    }

    /// A round that from `min` to `max` others follow.
    fn round(&mut self, body: &Hir, min: u32, max: Option<u32>, rest: &Rest<'_>) -> Outcome<Hir> {
        let others = repeated(self.work.copy(body)?, min, max, true);
        let first = self.first(&others, rest)?;
        self.guarded(body, &Rest { parts: slice::from_ref(&others), outer: Some(rest), first })
    }

    /// With so many rounds `left`, the guard of a greedy loop's exit or a lazy loop's next round, if it needs one.
    fn loop_guard(
        &mut self,
        repeat: &Repetition,
        left: Option<u32>,
        rest: &Rest<'_>,
    ) -> Outcome<Option<Hir>> {
        let more = repeated(self.work.copy(&repeat.sub)?, 1, left, true);
        let (preferred, other) = if repeat.greedy { (more, Hir::empty()) } else { (Hir::empty(), more) };
        let other = self.first(&other, rest)?.then(self.follow, self.work)?;
        if self.first(&preferred, rest)?.excludes(&other, self.work)? {
            return Ok(None);
        }
        self.guard(preferred, rest).map(Some)
    }

    fn guard(&mut self, preferred: Hir, rest: &Rest<'_>) -> Outcome<Hir> {
        let (mut parts, mut next) = (vec![preferred], Some(rest));
        while let Some(rest) = next.filter(|rest| rest.first.passes != Passes::Surely) {
            for part in rest.parts {
                parts.push(self.work.copy(part)?);
            }
            next = rest.outer;
        }
        self.count += 1;
        Ok(not_ahead(&Hir::concat(parts)))
    }

    fn first(&mut self, hir: &Hir, rest: &Rest<'_>) -> Outcome<First> {
        First::of(hir, self.work)?.then(&rest.first, self.work)
    }
}

fn are_unlike_literals(one: &Hir, other: &Hir) -> bool {
    let (HirKind::Literal(one), HirKind::Literal(other)) = (one.kind(), other.kind()) else { return false };
    !one.0.starts_with(&other.0) && !other.0.starts_with(&one.0)
}
