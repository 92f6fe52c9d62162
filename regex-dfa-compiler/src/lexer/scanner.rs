//! The plan of a lexer's fast path: direct code for each state.

use alloc::vec::Vec;

use regex_dfa_tables::lexer::Splitter;

use super::conflicts::Ranking;
use super::draft::Draft;
use super::keywords::Keywords;
use super::look_ahead::Decisions;
use super::planner::Planner;
use super::splitter::splitter;
use super::{Block, KeywordTable, Move, Rules, Shortlist, literals};
use crate::bytes::Bytes;
use crate::construction::{Budget, Expr, RuleId, StateId};
use crate::encode::Arena;
use crate::sorted::{SortedMap, SortedSet};

/// Direct code for more states than this takes the compiler too long.
const MOST_STATES: usize = 2000;

/// A fast path.
#[derive(Clone, Debug)]
pub struct Scanner<'a> {
    /// One for each state, and after them one for each distinct start.
    pub blocks: Vec<Block>,
    /// The block for each mode and kind behind.
    pub starts: Vec<StateId>,
    /// Finds the commonest tokens before the blocks are tried.
    pub splitter: Option<Splitter<'a>>,
    /// The keyword tables.
    pub keywords: Vec<KeywordTable<'a>>,
}

/// What a fast path is planned from.
pub(super) struct Source<'s> {
    pub rules: &'s Rules,
    pub exprs: &'s [Expr],
    pub draft: &'s Draft,
    pub ranking: &'s Ranking,
    pub ahead: Option<&'s Decisions<'s>>,
    pub looks_behind: bool,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(source: &Source, budget: &mut Budget, arena: &'a Arena) -> Option<Self> {
        let &Source { rules, exprs, draft, ranking, ahead, looks_behind } = source;
        let keywords = Keywords::new(rules, exprs, draft, ranking, arena);
        let defer = |label: usize| ahead.map_or(Move::General, |ahead| Move::Decide(ahead.verdicts[label]));
        let decide = |ended: &[RuleId]| {
            let others = keywords.others(ended);
            let Some(rule) = ranking.winner(&others) else {
                return (!others.is_empty()).then_some(Move::General);
            };
            let action = rules.list[rule.index()].action;
            Some(keywords.tables.place(&rule).map_or(Move::Emit(action), Move::EmitName))
        };
        let (automaton, endings) = draft
            .labelled(budget, decide, defer)
            .ok()
            .filter(|(automaton, _)| automaton.state_count() <= MOST_STATES)?;

        let planner =
            Planner::new(&automaton, &endings, &keywords, ahead.map(|ahead| ahead.table), rules.input);
        let mut blocks: Vec<_> = core::iter::once(Block::default())
            .chain(automaton.states().map(|state| planner.block(state, true)))
            .collect();
        literals::collapse(&mut blocks);
        // A start gets a block of its own, since a loop may lead back to its state in mid-token.
        let mut entries = SortedMap::default();
        let mut add_entry = |start| {
            // Where the start depends on what is behind, blanks may change it.
            let blanks = planner.blanks(start).filter(|&(_, action)| action == rules.skip && !looks_behind);
            let blanks = blanks.map(|(bytes, _)| bytes);
            let step = |state, byte: u8| automaton.step(state, planner.byte_class(byte));
            let blank = step(start, b' ');
            let blanks_are_one_token =
                blanks.iter().flat_map(Bytes::iter).all(|byte| step(blank, byte) == blank);
            let block = Block { blanks, blanks_are_one_token, ..planner.block(start, false) };
            blocks.push(Block { shortlist: Shortlist::new(&block), ..block });
            StateId(blocks.len() as u32 - 1)
        };
        let starts =
            automaton.starts.iter().map(|&start| *entries.get_or_add(start, || add_entry(start))).collect();
        let keywords: Vec<_> = keywords.tables.into_iter().map(|(_, table)| table).collect();
        let modes: Vec<SortedSet<_>> =
            automaton.starts.chunks(draft.entries).map(|starts| starts.iter().copied().collect()).collect();
        let modes: Vec<_> = modes.iter().map(|starts| &starts[..]).collect();
        let splitter = splitter(&planner, &modes, &keywords, arena);
        Some(Self { blocks, starts, splitter, keywords })
    }
}
