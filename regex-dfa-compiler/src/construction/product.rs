//! Two automata run side by side.

use alloc::vec;
use alloc::vec::Vec;

use super::interner::Interner;
use super::{Alphabet, Automaton, Budget, Exceeded, Label, StateId};

/// The minimal automaton that accepts where `accepts` holds of the verdicts of `left` and `right`,
/// which read the same symbols. `accepts(false, false)` must be false.
///
/// # Errors
///
/// If the budget runs out.
pub fn product(
    left: &Automaton,
    right: &Automaton,
    accepts: fn(bool, bool) -> bool,
    budget: &mut Budget,
) -> Result<Automaton, Exceeded> {
    let label = |a, b| Label(accepts(a != Label::NONE, b != Label::NONE).into());
    labelled_product(left, right, label, budget)
}

/// [`product`] with a `label` for each pair of labels.
pub(crate) fn labelled_product(
    left: &Automaton,
    right: &Automaton,
    label: impl Fn(Label, Label) -> Label,
    budget: &mut Budget,
) -> Result<Automaton, Exceeded> {
    let sets = [left.alphabet.sets(), right.alphabet.sets()].concat();
    let (alphabet, _) =
        Alphabet::partition(left.alphabet.symbols, &sets.iter().collect::<Vec<_>>(), 0, budget)?;
    let samples = alphabet.sets().into_iter().map(|set| set.ranges()[0].0);
    let classes: Vec<_> = samples
        .map(|symbol| (left.alphabet.class_of(symbol).index(), right.alphabet.class_of(symbol).index()))
        .collect();

    let mut pairs = Interner::new();
    pairs.intern(&[StateId::DEAD.0; 2]);
    let starts = vec![StateId(pairs.intern(&[left.start().0, right.start().0]) as u32)];
    let (mut next, mut labels) = (Vec::new(), Vec::new());
    while labels.len() < pairs.len() {
        budget.spend(classes.len() * 12)?;
        budget.check_draft_states(pairs.len())?;
        let pair = pairs.get(labels.len());
        let (a, b) = (StateId(pair[0]), StateId(pair[1]));
        labels.push(label(left.labels[a.index()], right.labels[b.index()]));
        let (a, b) = (left.row(a), right.row(b));
        next.extend(
            classes.iter().map(|&(in_a, in_b)| StateId(pairs.intern(&[a[in_a].0, b[in_b].0]) as u32)),
        );
    }
    Automaton { alphabet, next, labels, starts }.minimized(budget)
}
