//! From a lexer's rules to its tables and the plan of its fast path.

mod conflicts;
mod keyword_table;
mod keywords;
mod operators;
mod scanner;
mod shortlist;

use alloc::vec;
use alloc::vec::Vec;

use regex_syntax::hir::Hir;

pub use conflicts::Conflict;
pub use keyword_table::KeywordsData;
pub use operators::OperatorsData;
pub use scanner::{Block, Move, Scanner};
pub use shortlist::Shortlist;

use crate::construction::sorted::SortedMap;
use crate::construction::{
    Automaton, Budget, CellsData, Choice, Exceeded, Expr, Input, Label, Positions, RuleId, Start, StateId,
    Subsets, Symbols, TableData, determinize,
};
use crate::context::Kind;
use conflicts::Ranking;

/// The number of a mode; 0 is the default one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ModeId(pub u8);

/// What happens when a rule wins, from 1 up. Rules that do the same share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ActionId(pub u32);

/// One `#[token]`, `#[regex]` or `skip`.
#[derive(Clone, Debug)]
pub struct Rule {
    /// What it matches.
    pub pattern: Hir,
    /// The higher wins among matches of one length.
    pub priority: i32,
    /// The modes that it is in, sorted.
    pub modes: Vec<ModeId>,
    /// What it does.
    pub action: ActionId,
}

/// A whole lexer.
#[derive(Clone, Debug)]
pub struct Rules {
    /// The rules.
    pub list: Vec<Rule>,
    /// What they are matched against.
    pub input: Input,
    /// The number of modes.
    pub modes: usize,
    /// The action that only skips. Those below it only make a token.
    pub skip: ActionId,
}

/// Why a lexer cannot be built.
#[derive(Clone, Debug)]
pub enum Refusal {
    /// One rule, or else all together, are over a limit.
    Limit(Option<RuleId>, Exceeded),
    /// Rules contradict each other or themselves.
    Conflicts(Vec<Conflict>),
}

impl From<Exceeded> for Refusal {
    fn from(exceeded: Exceeded) -> Self {
        Self::Limit(None, exceeded)
    }
}

/// Owns the data of a `Grammar`, and the plan of the fast path.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields mirror the view")]
pub struct GrammarData {
    pub table: TableData,
    pub neighbours: Vec<u8>,
    pub starts: CellsData,
    pub actions: CellsData,
    pub looks_behind: bool,
    /// The `u64`s in one set of failed states; 0 if no failure can be long.
    pub failure_words: usize,
    pub scanner: Option<Scanner>,
}

/// Something for each kind of symbol ahead.
type ByKind<T> = [Option<T>; Kind::ALL.len()];

/// Builds a lexer.
///
/// # Errors
///
/// If rules conflict or are over a limit.
pub fn build(rules: &Rules, budget: &mut Budget) -> Result<GrammarData, Refusal> {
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
    Ok(GrammarData {
        table: TableData::new(&automaton, automaton.state_count()),
        neighbours: automaton.alphabet.neighbours(),
        starts: CellsData::new(&automaton.starts.iter().map(|start| start.0).collect::<Vec<_>>()),
        actions: CellsData::new(&actions),
        looks_behind,
        failure_words: if can_fail_long { automaton.state_count().div_ceil(64) } else { 0 },
        scanner: Scanner::new(rules, &exprs, &subsets, &ranking, looks_behind, budget),
    })
}

/// Text has no invalid bytes, so rules are not judged on what they would do beside one.
fn possible(kind: Kind, input: Input) -> Kind {
    if kind == Kind::Invalid && input == Input::Text { Kind::Other } else { kind }
}

/// The rules of `accepts` that end before a symbol of kind `ahead`.
fn ended_before(accepts: &[(RuleId, u8)], ahead: Kind) -> Vec<RuleId> {
    let mut rules: Vec<_> =
        accepts.iter().filter(|(_, kinds)| kinds & ahead.bit() != 0).map(|(rule, _)| *rule).collect();
    rules.dedup();
    rules
}

/// The minimal automaton that keeps apart what `decide` makes of the rules that end, and that
/// decision for each of its labels. It has the classes of `subsets`.
fn labelled<T: Copy + Ord>(
    subsets: &Subsets,
    budget: &mut Budget,
    decide: impl Fn(&[RuleId]) -> Option<T>,
) -> Result<(Automaton, Vec<ByKind<T>>), Exceeded> {
    let mut decisions = vec![[None; Kind::ALL.len()]];
    let mut known = SortedMap::default();
    known.insert(decisions[0], Label::NONE);
    let mut labels = Vec::new();
    for accepts in &subsets.accepts {
        let decision = Kind::ALL.map(|ahead| decide(&ended_before(accepts, ahead)));
        labels.push(*known.get_or_add(decision, || {
            decisions.push(decision);
            Label(decisions.len() as u32 - 1)
        }));
    }
    let mut automaton = subsets.automaton.clone();
    for label in &mut automaton.labels {
        *label = labels[label.index()];
    }
    Ok((automaton.with_fewest_states(budget)?, decisions))
}

/// Whether the states that pass `test` hold a cycle.
fn has_cycle(automaton: &Automaton, test: impl Fn(StateId) -> bool) -> bool {
    let passes: Vec<_> = core::iter::once(false).chain(automaton.states().map(test)).collect();
    automaton.topological_order(|state| passes[state.index()]).is_none()
}
