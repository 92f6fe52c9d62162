//! Which rule wins a match, and the grammars in which that has no good answer.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec;
use alloc::vec::Vec;

use super::{Refusal, Rules, ended_before, possible};
use crate::construction::{Budget, Paths, RuleId, Subsets};
use crate::context::Kind;

/// A fault in a grammar. Each example is a shortest input.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields are named in each variant's sentence")]
pub enum Conflict {
    /// `rule` matches the empty string.
    Empty { rule: RuleId },
    /// Nothing decides between `rule` and the earlier `other` on `example`.
    Tie { rule: RuleId, other: RuleId, example: Vec<u8> },
    /// `rule` never wins; on `example`, it loses to `winner`.
    Hidden { rule: RuleId, winner: RuleId, example: Vec<u8> },
    /// `rule` matches no input at all.
    Void { rule: RuleId },
}

/// The order among rules.
pub(super) struct Ranking {
    priorities: Vec<i32>,
    /// For each rule, those that share a mode with it and match all that it does.
    supersets: Vec<BTreeSet<RuleId>>,
}

impl Ranking {
    /// Ranks `rules`, and checks that every match has a winner and every rule a win.
    pub(super) fn new(rules: &Rules, subsets: &Subsets, budget: &mut Budget) -> Result<Self, Refusal> {
        let automaton = &subsets.automaton;
        let ended = |label: usize| {
            Kind::ALL.map(|ahead| ended_before(&subsets.accepts[label], possible(ahead, rules.input)))
        };
        let empty = automaton
            .starts
            .iter()
            .flat_map(|start| ended(automaton.labels[start.index()].index()))
            .flatten();
        let empty: BTreeSet<_> = empty.collect();
        if !empty.is_empty() {
            return Err(Refusal::Conflicts(empty.into_iter().map(|rule| Conflict::Empty { rule }).collect()));
        }

        // Every set of rules that match one input together, with the nearest state where they do.
        let mut meetings = Vec::new();
        let mut supersets = vec![BTreeSet::new(); rules.list.len()];
        for starts in automaton.starts.chunks(Kind::ALL.len()) {
            budget.spend(automaton.next.len() + automaton.state_count())?;
            let paths = Paths::new(automaton, starts.iter().copied());
            let (mut seen, mut found) = (BTreeSet::new(), Vec::new());
            let mut always_with = BTreeMap::<RuleId, Vec<RuleId>>::new();
            for &state in paths.order.iter().filter(|state| seen.insert(automaton.labels[state.index()])) {
                let mut sets = ended(automaton.labels[state.index()].index()).to_vec();
                sets.dedup();
                for set in sets.into_iter().filter(|set| !set.is_empty()) {
                    budget.spend(100 + set.len() * set.len() * 20)?;
                    for &rule in &set {
                        always_with
                            .entry(rule)
                            .or_insert_with(|| set.clone())
                            .retain(|other| set.binary_search(other).is_ok());
                    }
                    found.push((set, state));
                }
            }
            for (rule, others) in always_with {
                supersets[rule.index()].extend(others);
            }
            meetings.push((paths, found));
        }

        let ranking = Self { priorities: rules.list.iter().map(|rule| rule.priority).collect(), supersets };
        let mut conflicts = BTreeMap::new();
        let (mut losses, mut contenders) = (BTreeMap::new(), BTreeSet::new());
        for (paths, found) in &meetings {
            for (set, state) in found {
                let best = ranking.unbeaten(set);
                if let [other, rule, ..] = best[..] {
                    conflicts.entry(rule).or_insert_with(|| Conflict::Tie {
                        rule,
                        other,
                        example: paths.input_to(*state),
                    });
                }
                for &rule in set {
                    losses.entry(rule).or_insert((best[0], paths, *state));
                }
                contenders.extend(best);
            }
        }
        for rule in (0..rules.list.len() as u32).map(RuleId).filter(|rule| !contenders.contains(rule)) {
            let hidden = |&(winner, paths, state): &(_, &Paths, _)| Conflict::Hidden {
                rule,
                winner,
                example: paths.input_to(state),
            };
            conflicts.insert(rule, losses.get(&rule).map_or(Conflict::Void { rule }, hidden));
        }
        if conflicts.is_empty() {
            Ok(ranking)
        } else {
            Err(Refusal::Conflicts(conflicts.into_values().collect()))
        }
    }

    /// The one rule among `ended` that beats the others.
    pub(super) fn winner(&self, ended: &[RuleId]) -> Option<RuleId> {
        if let [winner] = self.unbeaten(ended)[..] { Some(winner) } else { None }
    }

    /// Those of the highest priority that have no strict subset beside them.
    fn unbeaten(&self, ended: &[RuleId]) -> Vec<RuleId> {
        let priority = |rule: &RuleId| self.priorities[rule.index()];
        let highest = ended.iter().map(priority).max();
        let top = ended.iter().copied().filter(|rule| Some(priority(rule)) == highest);
        let is_within = |rule: RuleId, other: RuleId| self.supersets[rule.index()].contains(&other);
        top.clone()
            .filter(|&rule| !top.clone().any(|other| is_within(other, rule) && !is_within(rule, other)))
            .collect()
    }
}
