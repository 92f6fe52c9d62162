//! The optional parts of a search. They are function pointers, so that a program links only those that
//! some plan has asked for, and all patterns share their code.

use regex_dfa_tables::search::{Factor, Filters, Offset, Program, TaggedDfa, Tagging};

use super::automata::anchored::Start;
use super::automata::tagged::TaggedAttempt;
use super::automata::{backtrack, pike};
use super::batch::Span;
use super::cache::Cache;
use super::prefilter::{self, Haystacks, NO_SCAN, Scan};
use super::slots::Slots;
use super::steps::{Outcome, Receiver, StepSearcher};
use crate::vector::IS_SMALL_DEVICE;

pub(super) struct Parts<'a> {
    pub scans: Scans,
    /// The fewest bytes from the start of a match to the end of the haystack.
    pub least: usize,
    pub groups: GroupFinder<'a>,
    pub steps: Option<&'a dyn StepSearcher>,
    /// For the plan's tagged DFA, if it has one.
    pub tagged_attempt: TaggedAttempt,
    pub cache: Cache,
}

/// The code for each prefilter of a plan.
#[derive(Clone, Copy)]
pub(super) struct Scans {
    pub factor: Scan,
    pub required: [Scan; Filters::MOST_REQUIRED],
}

impl Scans {
    pub(super) const NONE: Self = Self { factor: NO_SCAN, required: [NO_SCAN; Filters::MOST_REQUIRED] };

    #[inline]
    pub(super) const fn link(
        factor: Option<&Factor<'_>>,
        required: &[Factor<'_>],
        haystacks: Haystacks,
    ) -> Self {
        let (mut scans, mut index) = (Self::NONE, 0);
        if let Some(factor) = factor {
            scans.factor = prefilter::link(&factor.prefilter, haystacks);
        }
        while index < required.len() {
            scans.required[index] = prefilter::link(&required[index].prefilter, haystacks);
            index += 1;
        }
        scans
    }
}

/// A [`Tagging`] with its code.
#[derive(Clone, Copy)]
pub(super) enum GroupFinder<'a> {
    Fixed(&'a [Offset]),
    Steps,
    Tagged(&'a TaggedDfa<'a>),
    Program(&'a Program<'a>, fn(&Program<'_>, &Cache, &[u8], Span, &mut Slots)),
    LookAround,
}

impl<'a> GroupFinder<'a> {
    #[inline]
    pub(super) const fn link(tagging: Tagging<'a>) -> Self {
        match tagging {
            Tagging::Fixed(offsets) => Self::Fixed(offsets),
            Tagging::Steps => Self::Steps,
            Tagging::Tagged(dfa) => Self::Tagged(dfa),
            Tagging::Program(program) => Self::Program(program, by_program),
            Tagging::LookAround => Self::LookAround,
        }
    }
}

impl Parts<'_> {
    /// Fills `slots` with the groups of a known match.
    #[inline(never)]
    pub(super) fn find_groups(&self, haystack: &[u8], span: Span, slots: &mut Slots) {
        if let Some(steps) = self.steps.filter(|_| !IS_SMALL_DEVICE)
            && let Outcome::Match = steps.attempt(haystack, span.0, Receiver::Any(slots))
        {
            return;
        }
        match self.groups {
            GroupFinder::Tagged(tagged) => {
                (self.tagged_attempt)(
                    tagged,
                    haystack,
                    Start::of(&tagged.dfa, haystack, span.0),
                    Some(slots),
                );
            }
            GroupFinder::Program(program, find) => find(program, &self.cache, haystack, span, slots),
            GroupFinder::Fixed(_) | GroupFinder::Steps | GroupFinder::LookAround => {}
        }
    }
}

#[inline]
fn by_program(program: &Program<'_>, cache: &Cache, haystack: &[u8], span: Span, slots: &mut Slots) {
    slots.begin(span);
    if !backtrack::groups(program, cache, haystack, span, slots) {
        pike::groups(program, cache, program.forward, haystack, span, None, slots);
    }
}
