//! A search by DFAs that were built ahead.

use alloc::vec;

use regex_dfa_tables::search::{Groups, Searcher, Tagging};

use crate::search::engines::{Engine, Source, Span, Wanted};

/// Most patterns need fewer registers than this, and then no allocation.
const STACK_REGISTERS: usize = 64;

pub(super) struct CompiledEngine<'a> {
    pub pattern: &'a str,
    pub groups: Groups<'a>,
    pub searcher: Searcher<'a>,
}

impl Engine for CompiledEngine<'_> {
    fn pattern(&self) -> &str {
        self.pattern
    }

    fn groups(&self) -> Groups<'_> {
        self.groups
    }

    fn is_fallback(&self) -> bool {
        false
    }

    fn find(&self, haystack: &[u8], at: usize, wanted: Wanted) -> Option<Span> {
        (&self.searcher).find(haystack, at, wanted)
    }

    fn capture(&self, haystack: &[u8], at: usize, first_slot: usize, slots: &mut [usize]) -> Option<Span> {
        let count =
            if let Tagging::Tagged(tagged) = &self.searcher.tagging { tagged.tags.registers } else { 0 };
        let registers =
            if count <= STACK_REGISTERS { &mut [0; STACK_REGISTERS][..] } else { &mut vec![0; count] };
        (&self.searcher).capture(haystack, at, first_slot, slots, registers)
    }
}
