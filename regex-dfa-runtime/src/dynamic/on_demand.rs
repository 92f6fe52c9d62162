//! The engines for patterns whose DFAs are too large to build ahead: a lazy DFA, and behind it the
//! simulation of positions.

use alloc::vec::Vec;

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Budget, Exceeded, Positions};
use regex_dfa_compiler::dfa::fallback_language;
use regex_dfa_compiler::search::{Analysis, simulator};
use regex_dfa_tables::dfa::Language;
use regex_dfa_tables::search::{Anchor, Groups, Simulator};

use super::lazy::{Direction, LazyDfa, Pool, Thrashed};
use crate::dfa::language::Untuned;
use crate::search::engines::prefilter::next_start;
use crate::search::engines::{Engine, Span, Wanted, simulate, simulate_groups};

pub(super) struct OnDemandDfa<'a> {
    lazy: LazyDfa<'a>,
    pub language: Language<'a>,
}

impl<'a> OnDemandDfa<'a> {
    pub(super) fn new(
        positions: Positions,
        cache_bytes: usize,
        budget: &mut Budget,
        arena: &'a Arena,
    ) -> Result<Self, Exceeded> {
        Ok(Self {
            language: fallback_language(&positions, budget, arena)?,
            lazy: LazyDfa::new(positions, cache_bytes, budget, arena)?,
        })
    }

    pub(super) fn matches(&self, input: &[u8]) -> bool {
        match self.lazy.walk(input, 0, Direction::Forward(Wanted::Span)) {
            Ok(end) => end == Some(input.len()),
            Err(Thrashed) => Untuned(&self.language).matches(input),
        }
    }
}

pub(super) struct OnDemandEngine<'a> {
    pattern: &'a str,
    groups: Groups<'a>,
    forward: LazyDfa<'a>,
    reverse: LazyDfa<'a>,
    simulator: Simulator<'a>,
    rooms: Pool<Vec<usize>>,
}

impl<'a> OnDemandEngine<'a> {
    pub(super) fn new(
        pattern: &'a str,
        analysis: &Analysis<'a>,
        cache_bytes: usize,
        arena: &'a Arena,
    ) -> Result<Self, Exceeded> {
        let lazy = |positions: &dyn Fn(&mut Budget) -> Result<Positions, Exceeded>| {
            let budget = &mut analysis.budget();
            LazyDfa::new(positions(budget)?, cache_bytes / 2, budget, arena)
        };
        let forward = lazy(&|budget| analysis.forward(analysis.anchor != Anchor::Start, budget))?;
        let reverse = lazy(&|budget| analysis.reverse(budget))?;
        Ok(Self {
            pattern,
            simulator: simulator(analysis, arena)?,
            groups: analysis.groups,
            forward,
            reverse,
            rooms: Pool::default(),
        })
    }

    fn simulate<R>(&self, work: impl FnOnce(&Simulator<'_>, &mut [usize]) -> R) -> R {
        self.rooms.with(|room| {
            room.resize((self.simulator.table.marker() + 1) * Simulator::ROOM, 0);
            work(&self.simulator, room)
        })
    }

    fn find_lazily(&self, haystack: &[u8], at: usize, wanted: Wanted) -> Result<Option<Span>, Thrashed> {
        let Some(end) = self.forward.walk(haystack, at, Direction::Forward(wanted))? else { return Ok(None) };
        if wanted == Wanted::Verdict || self.simulator.anchor == Anchor::Start {
            return Ok(Some((at, end)));
        }
        Ok(self.reverse.walk(haystack, end, Direction::BackTo(at))?.map(|start| (start, end)))
    }
}

impl Engine for OnDemandEngine<'_> {
    fn pattern(&self) -> &str {
        self.pattern
    }

    fn groups(&self) -> Groups<'_> {
        self.groups
    }

    fn is_fallback(&self) -> bool {
        true
    }

    fn find(&self, haystack: &[u8], mut at: usize, wanted: Wanted) -> Option<Span> {
        if let Some(prefilter) = &self.simulator.prefilter {
            at = next_start(prefilter, haystack, at)?.0;
        }
        let at = self.simulator.table.classifier.next_boundary(haystack, at);
        self.find_lazily(haystack, at, wanted).unwrap_or_else(|Thrashed| {
            self.simulate(|simulator, room| simulate(simulator, haystack, at, wanted, room))
        })
    }

    fn capture(&self, haystack: &[u8], at: usize, first_slot: usize, slots: &mut [usize]) -> Option<Span> {
        let span = self.find(haystack, at, Wanted::Span)?;
        self.simulate(|simulator, room| {
            simulate_groups(simulator, haystack, span.0, first_slot, slots, room)
        });
        Some(span)
    }
}
