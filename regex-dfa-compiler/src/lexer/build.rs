//! The whole way from rules to a plan.

use alloc::vec::Vec;

use regex_dfa_tables::context::Kind;
use regex_dfa_tables::lexer::{Grammar, Unmatched};
use regex_dfa_tables::utf8;

use super::conflicts::Ranking;
use super::draft::Draft;
use super::look_ahead::decisions;
use super::scanner::Source;
use super::sparse_table::sparse_table;
use super::{ActionId, Refusal, Rules, Scanner, long_failures};
use crate::construction::{Alphabet, Budget, Expr, Haystack, RuleId, Symbols};
use crate::encode::{self, Arena};

/// A lexer's tables, and the plan of its fast path.
#[derive(Clone, Debug)]
pub struct Plan<'a> {
    /// The tables.
    pub grammar: Grammar<'a>,
    /// The `u64`s for remembering long failures and look-aheads; 0 if there can be none.
    pub memory_words: usize,
    /// The fast path, unless it would be too large.
    pub scanner: Option<Scanner<'a>>,
}

/// Builds a lexer.
///
/// # Errors
///
/// If rules conflict or are over a limit.
pub fn build<'a>(rules: &Rules, budget: &mut Budget, arena: &'a Arena) -> Result<Plan<'a>, Refusal> {
    let symbols = Symbols::fitting(rules.list.iter().map(|rule| &rule.pattern), rules.input);
    let mut exprs = Vec::new();
    for (id, rule) in (0..).map(RuleId).zip(&rules.list) {
        exprs.push(
            Expr::from_hir(&rule.pattern, symbols, budget)
                .map_err(|exceeded| Refusal::Limit(Some(id), exceeded))?,
        );
    }
    let draft = Draft::new(rules, &exprs, symbols, budget)?;
    let ranking = Ranking::new(rules, &draft, budget)?;
    let action = |ended: &[RuleId]| ranking.winner(ended).map(|rule| rules.list[rule.index()].action);
    let first_open = rules.list.iter().fold(rules.skip.0, |most, rule| most.max(rule.action.0)) + 1;
    let ahead = draft
        .deciders
        .as_ref()
        .map(|deciders| decisions(deciders, action, first_open, budget, arena))
        .transpose()?;
    let (automaton, actions) = draft.labelled(budget, action, |label| {
        ActionId(ahead.as_ref().map_or(0, |ahead| ahead.verdicts[label]))
    })?;
    let actions: Vec<_> =
        actions.iter().flatten().map(|action| action.map_or(0, |action| action.0)).collect();
    let looks_behind =
        draft.automaton.starts.chunks(draft.entries).any(|mode| mode.iter().any(|&start| start != mode[0]));
    let open_verdicts =
        ahead.as_ref().filter(|ahead| ahead.is_unbounded).map_or(0, |ahead| ahead.table.at_end.len());
    let origins = long_failures::origins(&automaton, |state| {
        let row = actions.chunks(Kind::ALL.len()).nth(automaton.labels[state.index()].index());
        row.is_some_and(|row| row.iter().any(|&action| action == 0 || action >= first_open))
    });
    let can_fail_long = open_verdicts > 0 || !origins.is_empty();
    // A long look-ahead can start from any state.
    let remembered = if open_verdicts > 0 { automaton.state_count() } else { origins.len() + 1 };
    let automaton = long_failures::moved_first(&automaton, &origins);
    let leads = if rules.unmatched == Unmatched::Attempt { leads(&automaton.alphabet) } else { Vec::new() };
    let scanner = Scanner::new(
        &Source {
            rules,
            exprs: &exprs,
            draft: &draft,
            ranking: &ranking,
            ahead: ahead.as_ref(),
            looks_behind,
        },
        budget,
        arena,
    );
    let by_label = actions.chunks(Kind::ALL.len());
    let sees_ahead = by_label.clone().any(|kinds| kinds.iter().any(|&action| action != kinds[0]));
    let actions: Vec<_> = if sees_ahead { actions.clone() } else { by_label.map(|kinds| kinds[0]).collect() };
    let grammar = Grammar {
        table: sparse_table(&automaton, arena),
        neighbours: encode::neighbours(&automaton.alphabet, arena),
        starts: arena.cells(&automaton.starts.iter().map(|start| start.0).collect::<Vec<_>>()),
        actions: arena.cells(&actions),
        sees_ahead,
        splitter: scanner.as_ref().and_then(|scanner| scanner.splitter),
        entries: draft.entries,
        look_ahead: ahead.map(|ahead| ahead.table),
        looks_behind,
        has_modes: rules.modes > 1,
        can_fail_long,
        remembered,
        is_text: rules.input == Haystack::Text,
        skips_mark: rules.skips_mark && rules.input == Haystack::Text,
        unmatched: rules.unmatched,
        leads: arena.list(&leads),
    };
    Ok(Plan {
        grammar,
        memory_words: if can_fail_long {
            grammar.failure_sets() * (remembered.div_ceil(64) + open_verdicts)
        } else {
            0
        },
        scanner,
    })
}

/// [`Grammar::leads`].
fn leads(alphabet: &Alphabet) -> Vec<u64> {
    if alphabet.symbols != Symbols::Chars {
        return Vec::new();
    }
    let mut leads = alloc::vec![0; alphabet.len()];
    for lead in 0xC0..=0xFF {
        let Some((first, last)) = utf8::completions(&[lead]) else { continue };
        for (_, _, class) in alphabet.runs_in(first, last) {
            leads[class.index()] |= 1 << (lead % 64);
        }
    }
    leads
}
