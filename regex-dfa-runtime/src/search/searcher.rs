//! A plan, linked with the code that it needs.
//!
//! [`Searcher::new`] is the one place where plans are told apart. For `regex!` the compiler evaluates it, so
//! the program refers only to the code that it has picked. `DynamicRegex` calls it at run time.

use core::fmt;

use regex_dfa_tables::search::{
    Anchor, Factor, Filtered, Filters, Groups, InnerGroup, Lazy, Plan, Strategy, Tagging,
};

use super::automata::tagged;
use super::batch::{Batch, Goal, Span};
use super::behind::Behind;
use super::cache::Cache;
use super::inner_groups::{Resolve, resolve};
use super::parts::{GroupFinder, Parts, Scans};
use super::prefilter::{self, Haystacks};
use super::slots::{FewSlots, Slots};
use super::steps::{Outcome, Receiver, StepSearcher};
use super::strategy::{DynStrategy, Sticky};
use crate::vector::IS_SMALL_DEVICE;

/// In a longer text, most places of a factor are no match.
const LONGEST_LINE: usize = 256;

/// All that it takes to search for one pattern.
pub struct Searcher<'a> {
    strategy: Sticky<'a>,
    /// Present if a match must start where the search does. It keeps that code out of other programs.
    as_sticky: Option<for<'s> fn(&'s Sticky<'s>) -> &'s dyn DynStrategy>,
    /// How many bytes a haystack can have beyond the least.
    slack: usize,
    /// Whether a match can start only at offset 0, and no filter is worth asking first.
    is_for_steps_alone: bool,
    /// Of an unanchored pattern.
    filters: Option<&'a Filters<'a>>,
    pub(super) parts: Parts<'a>,
    pub(super) can_be_empty: bool,
    pub(crate) groups: Groups<'a>,
    /// Those inside look-around, if there are any, and the code that finds them.
    pub(super) inner_groups: Option<(&'a [InnerGroup<'a>], Resolve)>,
    pub(crate) pattern: &'a str,
    pub(crate) is_fallback: bool,
}

impl<'a> Searcher<'a> {
    /// Links `plan`, whose `steps` are given as code, and for which `cache` is large enough.
    #[inline]
    #[must_use]
    pub const fn new(plan: Plan<'a>, steps: Option<&'a dyn StepSearcher>, cache: Cache) -> Self {
        let (strategy, scans): (&dyn DynStrategy, _) = match plan.strategy {
            Strategy::Literal(literal) => (
                literal,
                Scans { factor: prefilter::link(&literal.prefilter, Haystacks::Any), ..Scans::NONE },
            ),
            Strategy::Run(run) => (run, Scans::NONE),
            Strategy::Prefix(prefix) => match prefix.required {
                Some(factor) => (prefix, Scans::link(None, core::slice::from_ref(factor), Haystacks::Short)),
                None => (prefix, Scans::NONE),
            },
            Strategy::Suffix(suffix) => (suffix, Scans::NONE),
            Strategy::Unfiltered(dfas) => (dfas, Scans::NONE),
            // Filters gain little where a register holds four bytes, and flash is scarce.
            Strategy::Filtered(filtered) if IS_SMALL_DEVICE => (filtered.dfas, Scans::NONE),
            Strategy::Filtered(filtered) => (filtered, scans(&filtered.filters, Anchor::None)),
            Strategy::Lazy(lazy) => (lazy, scans(&lazy.filters, lazy.anchor)),
            Strategy::LookAround(around) => (around, scans(&around.filters, around.anchor)),
        };
        let tagged = if let Tagging::Tagged(tagged) = plan.tagging { Some(tagged) } else { None };
        // Steps from a table are a run-time pattern's, whose program links all code anyway.
        let (groups, tagged_attempt) =
            (GroupFinder::link(plan.tagging), tagged::link(tagged, steps.is_some() && plan.steps.is_none()));
        let filters = match plan.strategy {
            Strategy::Filtered(Filtered { filters, .. })
            | Strategy::Lazy(Lazy { filters, anchor: Anchor::None, .. })
                if steps.is_some() && !IS_SMALL_DEVICE =>
            {
                Some(filters)
            }
            _ => None,
        };
        Self {
            strategy: Sticky(strategy),
            as_sticky: if plan.is_sticky { Some(|sticky| sticky) } else { None },
            filters,
            is_for_steps_alone: plan.starts_with_steps,
            slack: plan.lengths.most.saturating_sub(plan.lengths.least),
            parts: Parts { scans, least: plan.lengths.least, groups, steps, tagged_attempt, cache },
            can_be_empty: plan.can_be_empty,
            groups: plan.groups,
            inner_groups: if plan.inner_groups.is_empty() {
                None
            } else {
                Some((plan.inner_groups, resolve))
            },
            pattern: plan.pattern,
            is_fallback: plan.is_fallback,
        }
    }

    #[inline(always)]
    fn strategy(&self) -> &dyn DynStrategy {
        self.as_sticky.map_or(self.strategy.0, |as_sticky| as_sticky(&self.strategy))
    }

    /// Whether what is left of `haystack` from `at` on has a length that a match allows. Here and below,
    /// `at` is inside the haystack, and for text at a character boundary.
    #[inline(always)]
    fn fits(&self, haystack: &[u8], at: usize) -> bool {
        let left = haystack.len() - at;
        left >= self.parts.least && left - self.parts.least <= self.slack
    }

    /// The first match from `at` on.
    #[inline(always)]
    pub(super) fn find(&self, haystack: &[u8], at: usize, goal: Goal) -> Option<Span> {
        if self.fits(haystack, at) { self.strategy().find(&self.parts, haystack, at, goal) } else { None }
    }

    /// Whether there is a match anywhere in `haystack`.
    #[inline]
    #[must_use]
    pub fn is_match(&self, haystack: &[u8]) -> bool {
        self.find(haystack, 0, Goal::Verdict).is_some()
    }

    /// The end of the match that starts at `at`, if one does.
    #[inline]
    pub(super) fn match_at(&self, haystack: &[u8], at: usize, behind: &mut Behind) -> Option<usize> {
        if self.fits(haystack, at) {
            self.strategy().match_at(&self.parts, haystack, at, behind)
        } else {
            None
        }
    }

    /// One or more successive matches, if there is any. An empty one may come right after another.
    #[inline(always)]
    pub(super) fn find_many(&self, haystack: &[u8], at: usize, batch: &mut Batch<'_>) {
        if self.fits(haystack, at) {
            self.strategy().find_many(&self.parts, haystack, at, batch);
        }
    }

    /// The first match and its groups, if steps find them. Otherwise there is no match before `at`, which it moves.
    #[inline]
    pub(super) fn try_steps(&self, haystack: &[u8], at: &mut usize, slots: &mut FewSlots) -> Outcome {
        let Some(steps) = self.parts.steps.filter(|_| !IS_SMALL_DEVICE) else { return Outcome::Unknown };
        if !self.fits(haystack, *at) {
            return Outcome::NoMatch;
        } else if !self.is_for_steps_alone || *at > 0 {
            // In other scripts steps mostly give up, and the search would have to be done again.
            if haystack[*at..]
                .first_chunk::<4>()
                .is_some_and(|next| u32::from_ne_bytes(*next) & 0x8080_8080 != 0)
            {
                return Outcome::Unknown;
            }
            let Some(earliest) = self.earliest_start(haystack, *at) else { return Outcome::NoMatch };
            // A line that has the factor mostly matches there, which spares it the automata.
            if haystack.get(earliest).is_some_and(u8::is_ascii)
                && let Outcome::Match = steps.attempt(haystack, earliest, Receiver::Few(slots))
            {
                return Outcome::Match;
            }
            let Some((start, _)) = self.find(haystack, *at, Goal::Start) else { return Outcome::NoMatch };
            *at = start;
        }
        steps.attempt(haystack, *at, Receiver::Few(slots))
    }

    /// The first start in a line that the factor allows, if it allows any. Without a guess it is past the end.
    #[inline(always)]
    fn earliest_start(&self, haystack: &[u8], at: usize) -> Option<usize> {
        let Some(Filters { factor: Some(Factor { prefilter, before }), first_set, .. }) =
            self.filters.filter(|_| haystack.len() - at <= LONGEST_LINE)
        else {
            return Some(usize::MAX);
        };
        let place = (self.parts.scans.factor)(prefilter, haystack, at + before.least).first()?;
        let mut start = at.max(place.saturating_sub(before.most));
        if before.least != before.most {
            let head = haystack.get(start..place)?;
            start += head.iter().rposition(|&byte| !before.set.contains(byte)).map_or(0, |last| last + 1);
            start += haystack[start..place].iter().take_while(|&&byte| !first_set.contains(byte)).count();
        }
        Some(start)
    }

    /// The first match, with its groups in `slots`.
    #[inline(always)]
    pub(super) fn captures(
        &self,
        haystack: &[u8],
        at: usize,
        slots: &mut Slots,
        behind: &mut Behind,
    ) -> Option<Span> {
        if self.fits(haystack, at) {
            self.strategy().captures(&self.parts, haystack, at, slots, behind)
        } else {
            None
        }
    }
}

#[inline]
const fn scans(filters: &Filters<'_>, anchor: Anchor) -> Scans {
    let haystacks = if matches!(anchor, Anchor::None) { Haystacks::Any } else { Haystacks::Short };
    Scans::link(filters.factor.as_ref(), filters.required, haystacks)
}

impl fmt::Debug for Searcher<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pattern.fmt(f)
    }
}
