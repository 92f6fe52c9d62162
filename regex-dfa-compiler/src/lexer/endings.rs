//! The rules that end in a state.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::context::Kind;

use crate::construction::{Automaton, Budget, Exceeded, Haystack, Label, RuleId, Subsets};
use crate::sorted::SortedMap;

/// Something for each kind of symbol ahead.
pub(super) type ByKind<T> = [Option<T>; Kind::ALL.len()];

/// Text has no invalid bytes, so rules are not judged on what they would do beside one.
pub(super) fn possible(kind: Kind, input: Haystack) -> Kind {
    if kind == Kind::Invalid && input == Haystack::Text { Kind::Other } else { kind }
}

/// The rules of `accepts` that end before a symbol of kind `ahead`.
pub(super) fn ended_before(accepts: &[(RuleId, u8)], ahead: Kind) -> Vec<RuleId> {
    let mut rules: Vec<_> =
        accepts.iter().filter(|(_, kinds)| kinds & ahead.bit() != 0).map(|(rule, _)| *rule).collect();
    rules.dedup();
    rules
}

/// The minimal automaton that keeps apart what `decide` makes of the rules that end, and that
/// decision for each of its labels. It has the classes of `subsets`.
pub(super) fn labelled<T: Copy + Ord>(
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
