//! The engines for patterns whose DFAs are too large to build ahead: a lazy DFA, and behind it the
//! simulation of positions.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::lazy::{Direction, LazyDfa, Pool, Thrashed};
use crate::construction::{Budget, Exceeded, Positions};
use crate::dfa::{Language, Recognizer};
use crate::engine::{Anchor, Engine, Groups, Span, Wanted};
use crate::fallback::{PositionSetsData, PositionTableData, Simulator};
use crate::search_plan::{Analysis, PrefilterData};

pub(super) struct OnDemandDfa {
    lazy: LazyDfa,
    sets: PositionSetsData,
}

impl OnDemandDfa {
    pub(super) fn new(
        positions: Positions,
        cache_bytes: usize,
        budget: &mut Budget,
    ) -> Result<Self, Exceeded> {
        Ok(Self {
            sets: PositionSetsData::new(&positions, budget)?,
            lazy: LazyDfa::new(positions, cache_bytes, budget)?,
        })
    }

    pub(super) fn matches(&self, input: &[u8]) -> bool {
        match self.lazy.walk(input, 0, Direction::Forward(Wanted::Span)) {
            Ok(end) => end == Some(input.len()),
            Err(Thrashed) => self.sets.view().matches(input),
        }
    }

    pub(super) fn language(&self) -> Language<'_> {
        Language { recognizer: Recognizer::Positions(self.sets.view()), ranges: &self.sets.table.ranges }
    }
}

pub(super) struct OnDemandEngine {
    pattern: Box<str>,
    analysis: Analysis,
    forward: LazyDfa,
    reverse: LazyDfa,
    table: PositionTableData,
    rooms: Pool<Vec<usize>>,
}

impl OnDemandEngine {
    pub(super) fn new(pattern: &str, analysis: Analysis, cache_bytes: usize) -> Result<Self, Exceeded> {
        let lazy = |positions: &dyn Fn(&mut Budget) -> Result<Positions, Exceeded>| {
            let budget = &mut analysis.budget();
            LazyDfa::new(positions(budget)?, cache_bytes / 2, budget)
        };
        let forward = lazy(&|budget| analysis.forward(analysis.anchor != Anchor::Start, budget))?;
        let reverse = lazy(&|budget| analysis.reverse(budget))?;
        Ok(Self {
            pattern: pattern.into(),
            table: analysis.position_table()?,
            analysis,
            forward,
            reverse,
            rooms: Pool::default(),
        })
    }

    fn simulate<R>(&self, work: impl FnOnce(&Simulator<'_>, &mut [usize]) -> R) -> R {
        let prefilter = self.analysis.prefilter.as_ref().map(PrefilterData::view);
        self.rooms.with(|room| {
            room.resize(self.table.position_count() * Simulator::ROOM, 0);
            work(&Simulator { table: self.table.view(), anchor: self.analysis.anchor, prefilter }, room)
        })
    }

    fn find_lazily(&self, haystack: &[u8], at: usize, wanted: Wanted) -> Result<Option<Span>, Thrashed> {
        let Some(end) = self.forward.walk(haystack, at, Direction::Forward(wanted))? else { return Ok(None) };
        if wanted == Wanted::Verdict || self.analysis.anchor == Anchor::Start {
            return Ok(Some((at, end)));
        }
        Ok(self.reverse.walk(haystack, end, Direction::BackTo(at))?.map(|start| (start, end)))
    }
}

impl Engine for OnDemandEngine {
    fn pattern(&self) -> &str {
        &self.pattern
    }

    fn groups(&self) -> Groups<'_> {
        self.analysis.groups.view()
    }

    fn is_fallback(&self) -> bool {
        true
    }

    fn find(&self, haystack: &[u8], mut at: usize, wanted: Wanted) -> Option<Span> {
        if let Some(prefilter) = &self.analysis.prefilter {
            at = prefilter.view().next_start(haystack, at)?.0;
        }
        let at = self.table.classifier.view().next_boundary(haystack, at);
        self.find_lazily(haystack, at, wanted).unwrap_or_else(|Thrashed| {
            self.simulate(|simulator, room| simulator.find(haystack, at, wanted, room))
        })
    }

    fn capture(&self, haystack: &[u8], at: usize, first_slot: usize, slots: &mut [usize]) -> Option<Span> {
        let span = self.find(haystack, at, Wanted::Span)?;
        self.simulate(|simulator, room| simulator.fill(haystack, span.0, first_slot, slots, room));
        Some(span)
    }
}
