//! Which rule wins a match, and the grammars in which that has no good answer.

use alloc::vec;
use alloc::vec::Vec;

use super::Rules;
use super::draft::Draft;
use super::refusal::{Conflict, Refusal};
use crate::construction::{Budget, Paths, RuleId, StateId};
use crate::sorted::{SortedMap, SortedSet};

/// For each rule, those that share a mode with it and match all that it does.
type Supersets = Vec<SortedSet<RuleId>>;

/// `ſ` and the Kelvin sign are cases of `s` and `k`. For them alone, `(?i)select` is no subset of
/// `[A-Za-z]+`, and the commonest of grammars would be a tie.
const STRAY_CASES: [u32; 2] = [0x17F, 0x212A];

/// The order among rules.
pub(super) struct Ranking {
    priorities: Vec<i32>,
    /// By whole languages, and then by languages without [`STRAY_CASES`].
    inclusions: [Supersets; 2],
}

impl Ranking {
    /// Ranks `rules`, and checks that every match has a winner and every rule a win.
    pub(super) fn new(rules: &Rules, draft: &Draft, budget: &mut Budget) -> Result<Self, Refusal> {
        let automaton = &draft.automaton;
        let starts: SortedSet<_> = automaton.starts.iter().copied().collect();
        let empty: SortedSet<_> = starts.iter().flat_map(|&start| draft.outcomes(start)).flatten().collect();
        if !empty.is_empty() {
            return Err(Refusal::Conflicts(empty.iter().map(|&rule| Conflict::Empty { rule }).collect()));
        }

        let mut meetings = Vec::new();
        let mut inclusions = [(); 2].map(|()| vec![SortedSet::default(); rules.list.len()]);
        for starts in automaton.starts.chunks(draft.entries) {
            for (supersets, avoided) in inclusions.iter_mut().zip([&[][..], &STRAY_CASES]) {
                budget.spend(automaton.next.len() + automaton.state_count())?;
                let paths = Paths::avoiding(automaton, starts.iter().copied(), avoided);
                // Every set of rules that match one input together, and the nearest state for it.
                let (mut seen, mut found) = (SortedSet::default(), Vec::new());
                for &state in paths.order.iter().filter(|state| seen.insert(automaton.labels[state.index()]))
                {
                    let sets = draft.outcomes(state);
                    budget.spend(sets.iter().map(|set| 100 + set.len() * set.len() * 20).sum())?;
                    found.extend(sets.into_iter().filter(|set| !set.is_empty()).map(|set| (set, state)));
                }
                add_supersets(supersets, &found);
                meetings.extend(avoided.is_empty().then_some((paths, found)));
            }
        }

        let ranking = Self { priorities: rules.list.iter().map(|rule| rule.priority).collect(), inclusions };
        let mut conflicts = SortedMap::default();
        let (mut losses, mut contenders) = (SortedMap::default(), SortedSet::default());
        for (paths, found) in &meetings {
            for (set, state) in found {
                let best = ranking.unbeaten(set);
                if let [other, rule, ..] = best[..] {
                    conflicts.get_or_add(rule, || Conflict::Tie {
                        rule,
                        other,
                        example: paths.input_to(*state),
                    });
                }
                for &rule in set {
                    losses.get_or_add(rule, || (best[0], paths, *state));
                }
                contenders.extend(best);
            }
        }
        for rule in (0..rules.list.len() as u32)
            .map(RuleId)
            .filter(|rule| !rules.allows_hidden && !contenders.contains(rule))
        {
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
            Err(Refusal::Conflicts(conflicts.into_iter().map(|(_, conflict)| conflict).collect()))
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
        let mut top: Vec<_> = ended.iter().copied().filter(|rule| Some(priority(rule)) == highest).collect();
        for supersets in &self.inclusions {
            let is_within = |rule: RuleId, other: RuleId| supersets[rule.index()].contains(&other);
            let is_beaten =
                |rule: RuleId| top.iter().any(|&other| is_within(other, rule) && !is_within(rule, other));
            top = top.iter().copied().filter(|&rule| !is_beaten(rule)).collect();
        }
        top
    }
}

/// A rule's supersets in one mode are those that are in every set that it is in.
fn add_supersets(supersets: &mut Supersets, sets: &[(Vec<RuleId>, StateId)]) {
    let mut always_with = SortedMap::default();
    for (set, _) in sets {
        for &rule in set {
            always_with.get_or_add(rule, || set.clone()).retain(|other| set.binary_search(other).is_ok());
        }
    }
    for (rule, others) in always_with {
        supersets[rule.index()].extend(others);
    }
}
