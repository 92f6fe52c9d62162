//! The whole way from rules to a plan.

use alloc::vec::Vec;

use regex_dfa_tables::context::Kind;
use regex_dfa_tables::lexer::{Grammar, WindowChars};

use super::conflicts::Ranking;
use super::endings::{labelled, possible};
use super::{ModeId, Refusal, Rules, Scanner};
use crate::construction::{
    Automaton, Budget, Choice, Expr, Haystack, Positions, RuleId, Start, StateId, Symbols, determinize,
};
use crate::encode::{self, Arena};

/// A lexer's tables, and the plan of its fast path.
#[derive(Clone, Debug)]
pub struct Plan<'a> {
    /// The tables.
    pub grammar: Grammar<'a>,
    /// The `u64`s in one set of failed states; 0 if no failure can be long.
    pub failure_words: usize,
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
    let mut positions = Positions::new(symbols);
    let mut exprs = Vec::new();
    for (id, rule) in (0..).map(RuleId).zip(&rules.list) {
        let mut add = || {
            let expr = Expr::from_hir(&rule.pattern, symbols, budget)?;
            let is_lazy = expr.any(
                &|part| matches!(*part, Expr::Repeat { min, max, greedy: false, .. } if max != Some(min)),
            );
            positions
                .add_rule(&expr, if is_lazy { Choice::Preferred } else { Choice::Any }, budget)
                .map(|()| expr)
        };
        exprs.push(add().map_err(|exceeded| Refusal::Limit(Some(id), exceeded))?);
    }
    let mut starts = Vec::new();
    for mode in (0..=u8::MAX).take(rules.modes).map(ModeId) {
        let members = (0..).map(RuleId).zip(&rules.list).filter(|(_, rule)| rule.modes.contains(&mode));
        let members: Vec<_> = members.map(|(id, _)| id).collect();
        starts.extend(
            Kind::ALL.map(|kind| Start { behind: possible(kind, rules.input), rules: members.clone() }),
        );
    }
    let subsets = determinize(&positions, &starts, budget)?;
    let ranking = Ranking::new(rules, &subsets, budget)?;

    let (automaton, actions) = labelled(&subsets, budget, |ended| {
        ranking.winner(ended).map(|rule| rules.list[rule.index()].action)
    })?;
    let actions: Vec<_> =
        actions.iter().flatten().map(|action| action.map_or(0, |action| action.0)).collect();
    let looks_behind = subsets
        .automaton
        .starts
        .chunks(Kind::ALL.len())
        .any(|mode| mode.iter().any(|&start| start != mode[0]));
    let can_fail_long = has_cycle(&automaton, |state| {
        actions
            .chunks(Kind::ALL.len())
            .nth(automaton.labels[state.index()].index())
            .is_some_and(|row| row.contains(&0))
    });
    let scanner = Scanner::new(rules, &exprs, &subsets, &ranking, looks_behind, budget, arena);
    let window: Vec<_> =
        scanner.iter().flat_map(|scanner| &scanner.window).map(|set| set.encoded()).collect();
    let window_chars = scanner.as_ref().and_then(|scanner| {
        let (set, state) = scanner.window_chars?;
        let (block, mut classes) = (&scanner.blocks[state.index()], alloc::vec![0; automaton.alphabet.len()]);
        block.char_run.iter().for_each(|class| classes[class.index()] = 1);
        Some(WindowChars {
            set,
            narrow: arena.list(&block.narrow_run).try_into().ok()?,
            classes: arena.list(&classes),
        })
    });
    let grammar = Grammar {
        table: encode::table(&automaton, arena),
        neighbours: encode::neighbours(&automaton.alphabet, arena),
        starts: arena.cells(&automaton.starts.iter().map(|start| start.0).collect::<Vec<_>>()),
        actions: arena.cells(&actions),
        window: arena.list(&window),
        window_chars,
        looks_behind,
        has_modes: rules.modes > 1,
        can_fail_long,
        is_text: rules.input == Haystack::Text,
        skips_mark: rules.skips_mark && rules.input == Haystack::Text,
        unmatched: rules.unmatched,
    };
    Ok(Plan {
        grammar,
        failure_words: if can_fail_long { automaton.state_count().div_ceil(64) } else { 0 },
        scanner,
    })
}

/// Whether the states that pass `test` hold a cycle.
fn has_cycle(automaton: &Automaton, test: impl Fn(StateId) -> bool) -> bool {
    let passes: Vec<_> = core::iter::once(false).chain(automaton.states().map(test)).collect();
    automaton.topological_order(|state| passes[state.index()]).is_none()
}
