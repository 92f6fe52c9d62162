//! A search plan, run from vectors.

use alloc::boxed::Box;
use alloc::vec;

use crate::engine::{Engine, Groups, Scan, Searcher, Source, Span, Starts, Tagging, Wanted};
use crate::search_plan::{Analysis, PrefilterData, SearchPlan, StartsData, TaggingData};

/// Most patterns need fewer registers than this, and then no allocation.
const STACK_REGISTERS: usize = 64;

pub(super) struct Parts {
    pattern: Box<str>,
    analysis: Analysis,
    plan: SearchPlan,
}

// The searcher is a view of the plan, and too big to set up for each search.
self_cell::self_cell! {
    pub(super) struct Cell {
        owner: Parts,
        #[covariant]
        dependent: Searcher,
    }
}

pub(super) struct CompiledEngine(Cell);

impl CompiledEngine {
    pub(super) fn new(pattern: &str, analysis: Analysis, plan: SearchPlan) -> Self {
        Self(Cell::new(
            Parts { pattern: pattern.into(), analysis, plan },
            |Parts { analysis, plan, .. }| Searcher {
                is_text: analysis.is_text,
                anchor: analysis.anchor,
                anchored: plan.anchored.view(),
                scan: plan.scan.as_ref().map(|(forward, starts)| Scan {
                    forward: forward.view(),
                    starts: match starts {
                        StartsData::Fixed(len) => Starts::Fixed(*len),
                        StartsData::Reverse(reverse) => Starts::Reverse(reverse.view()),
                    },
                }),
                prefilter: analysis.prefilter.as_ref().map(PrefilterData::view),
                tagging: match &plan.tagging {
                    TaggingData::Fixed(offsets) => Tagging::Fixed(offsets),
                    TaggingData::Tagged(tagged) => Tagging::Tagged(tagged.0.view(), tagged.1.view()),
                },
            },
        ))
    }
}

impl Engine for CompiledEngine {
    fn pattern(&self) -> &str {
        &self.0.borrow_owner().pattern
    }

    fn groups(&self) -> Groups<'_> {
        self.0.borrow_owner().analysis.groups.view()
    }

    fn is_fallback(&self) -> bool {
        false
    }

    fn find(&self, haystack: &[u8], at: usize, wanted: Wanted) -> Option<Span> {
        self.0.borrow_dependent().find(haystack, at, wanted)
    }

    fn capture(&self, haystack: &[u8], at: usize, first_slot: usize, slots: &mut [usize]) -> Option<Span> {
        let count = self.0.borrow_owner().plan.registers();
        let registers =
            if count <= STACK_REGISTERS { &mut [0; STACK_REGISTERS][..] } else { &mut vec![0; count] };
        self.0.borrow_dependent().capture(haystack, at, first_slot, slots, registers)
    }
}
