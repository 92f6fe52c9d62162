//! The validator for a pattern whose DFA is too large to build ahead: a lazy DFA, and behind it the
//! simulation of positions.

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Budget, Exceeded, Positions};
use regex_dfa_compiler::dfa::fallback_language;
use regex_dfa_tables::dfa::Language;

use super::lazy::{LazyDfa, Thrashed};
use crate::dfa::language::Untuned;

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
        match self.lazy.matches(input) {
            Ok(is_match) => is_match,
            Err(Thrashed) => Untuned(&self.language).matches(input),
        }
    }
}
