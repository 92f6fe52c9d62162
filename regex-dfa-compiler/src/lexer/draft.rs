//! A lexer's DFA before minimisation, and the rules that end in its states.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::context::Kind;

use super::{ModeId, Refusal, Rules};
use crate::construction::around::{Deciders, lexer_subsets, reach};
use crate::construction::{
    Automaton, Budget, Choice, Exceeded, Expr, Haystack, Label, Positions, RuleId, Start, StateId, Symbols,
    determinize,
};
use crate::sorted::{SortedMap, SortedSet};

/// Something for each kind of symbol ahead.
pub(super) type ByKind<T> = [Option<T>; Kind::ALL.len()];

pub(super) struct Draft {
    pub automaton: Automaton,
    /// The starts of each mode.
    pub entries: usize,
    /// For each label, the sets of rules that can end together: by the kind ahead, or else as `deciders` say.
    outcomes: Vec<Vec<Vec<RuleId>>>,
    /// Present if a rule has look-around.
    pub deciders: Option<Deciders>,
}

impl Draft {
    pub(super) fn new(
        rules: &Rules,
        exprs: &[Expr],
        symbols: Symbols,
        budget: &mut Budget,
    ) -> Result<Self, Refusal> {
        let is_lazy =
            |part: &Expr| matches!(*part, Expr::Repeat { min, max, greedy: false, .. } if max != Some(min));
        let choice =
            |expr: &Expr| if outside_looks(expr, &is_lazy) { Choice::Preferred } else { Choice::Any };
        let members = |mode| {
            (0..)
                .map(RuleId)
                .zip(&rules.list)
                .filter(move |(_, rule)| rule.modes.contains(&ModeId(mode)))
                .map(|(id, _)| id)
        };
        let modes: Vec<Vec<_>> =
            (0..=u8::MAX).take(rules.modes).map(|mode| members(mode).collect()).collect();
        if exprs.iter().any(Expr::looks_around) {
            if let Some(rule) = exprs.iter().position(|expr| reach(expr) > 1) {
                return Err(Refusal::FarBehind(RuleId(rule as u32)));
            }
            let choices: Vec<_> = exprs.iter().map(choice).collect();
            let (automaton, deciders) = lexer_subsets(exprs.into(), &choices, &modes, symbols, budget)?;
            let outcomes = deciders
                .automaton
                .starts
                .iter()
                .map(|&start| reachable(&deciders, start, budget))
                .collect::<Result<_, _>>()?;
            return Ok(Self {
                entries: automaton.alphabet.len() + 1,
                automaton,
                outcomes,
                deciders: Some(deciders),
            });
        }
        let mut positions = Positions::new(symbols);
        for (id, expr) in (0..).map(RuleId).zip(exprs) {
            positions
                .add_rule(expr, choice(expr), budget)
                .map_err(|exceeded| Refusal::Limit(Some(id), exceeded))?;
        }
        let kinds = Kind::ALL.map(|kind| possible(kind, rules.input));
        let starts: Vec<_> = modes
            .iter()
            .flat_map(|rules| kinds.map(|behind| Start { behind, rules: rules.clone() }))
            .collect();
        let subsets = determinize(&positions, &starts, budget)?;
        let outcomes = subsets
            .accepts
            .iter()
            .map(|accepts| kinds.map(|ahead| ended_before(accepts, ahead)).into())
            .collect();
        Ok(Self { automaton: subsets.automaton, entries: kinds.len(), outcomes, deciders: None })
    }

    /// The sets of rules that can end together in `state`.
    pub(super) fn outcomes(&self, state: StateId) -> Vec<Vec<RuleId>> {
        let mut sets = self.outcomes[self.automaton.labels[state.index()].index()].clone();
        sets.dedup();
        sets
    }

    /// The minimal automaton that keeps apart what `decide` makes of the rules that end, and that decision for
    /// each of its labels. Where it takes look-ahead, `defer` is given the draft's label. The classes stay.
    pub(super) fn labelled<T: Copy + Ord>(
        &self,
        budget: &mut Budget,
        decide: impl Fn(&[RuleId]) -> Option<T>,
        defer: impl Fn(usize) -> T,
    ) -> Result<(Automaton, Vec<ByKind<T>>), Exceeded> {
        let mut decisions = vec![[None; Kind::ALL.len()]];
        let mut known = SortedMap::default();
        known.insert(decisions[0], Label::NONE);
        let mut labels = Vec::new();
        for (label, outcomes) in self.outcomes.iter().enumerate() {
            let all: Vec<_> = outcomes.iter().map(|ended| decide(ended)).collect();
            let decision = core::array::from_fn(|kind| match self.deciders {
                None => all[kind],
                Some(_) if all.iter().all(|other| *other == all[0]) => all[0],
                Some(_) => Some(defer(label)),
            });
            labels.push(*known.get_or_add(decision, || {
                decisions.push(decision);
                Label(decisions.len() as u32 - 1)
            }));
        }
        let mut automaton = self.automaton.clone();
        for label in &mut automaton.labels {
            *label = labels[label.index()];
        }
        Ok((automaton.with_fewest_states(budget)?, decisions))
    }
}

fn outside_looks(expr: &Expr, test: &dyn Fn(&Expr) -> bool) -> bool {
    !matches!(expr, Expr::Look(..))
        && (test(expr) || expr.children().iter().any(|part| outside_looks(part, test)))
}

/// Text has no invalid bytes, so rules are not judged on what they would do beside one.
fn possible(kind: Kind, input: Haystack) -> Kind {
    if kind == Kind::Invalid && input == Haystack::Text { Kind::Other } else { kind }
}

/// The rules of `accepts` that end before a symbol of kind `ahead`.
fn ended_before(accepts: &[(RuleId, u8)], ahead: Kind) -> Vec<RuleId> {
    let mut rules: Vec<_> =
        accepts.iter().filter(|(_, kinds)| kinds & ahead.bit() != 0).map(|(rule, _)| *rule).collect();
    rules.dedup();
    rules
}

/// What a decider can say from `start`. The text can end anywhere, so every state on the way counts.
fn reachable(
    Deciders { automaton, ended }: &Deciders,
    start: StateId,
    budget: &mut Budget,
) -> Result<Vec<Vec<RuleId>>, Exceeded> {
    let (mut seen, mut labels, mut pending) = (SortedSet::default(), SortedSet::default(), vec![start]);
    while let Some(state) = pending.pop() {
        if seen.insert(state) {
            budget.spend(automaton.alphabet.len() * 10)?;
            labels.insert(automaton.labels[state.index()]);
            pending.extend(automaton.row(state));
        }
    }
    Ok(labels.iter().map(|label| ended[label.index()].clone()).collect())
}
