//! What long attempts have found out, as sets that move along beside later attempts.
//!
//! A set has a bit for each state from which nothing matches any more. If a look-ahead can be long, a word
//! for each open verdict follows: one more than the action that it is known to end in.

use regex_dfa_tables::automaton::DEAD;
use regex_dfa_tables::context::Kind;
use regex_dfa_tables::lexer::Grammar;

pub(super) const KINDS: usize = Kind::ALL.len();

/// The action or the open verdict for a token that ends in `state`.
#[inline(never)]
pub(super) fn action(grammar: &Grammar<'_>, state: usize, ahead: usize) -> usize {
    let label = grammar.table.labels.get(state);
    grammar.actions.get(if grammar.sees_ahead { label * KINDS + ahead } else { label })
}

pub(super) struct Sets<'a> {
    /// As of some offset at which a token starts.
    pub failed: &'a mut [u64],
    /// Its copy that moves with the attempt.
    pub beside: &'a mut [u64],
    pub scratch: &'a mut [u64],
    /// The copy of that which moves with a look-ahead.
    pub ahead: &'a mut [u64],
}

impl<'a> Sets<'a> {
    #[inline(never)]
    pub(super) fn new(grammar: &Grammar<'_>, words: &'a mut [u64]) -> Self {
        let (failed, rest) = words.split_at_mut(words.len() / grammar.failure_sets());
        let (beside, rest) = rest.split_at_mut(failed.len());
        let (scratch, ahead) = rest.split_at_mut(failed.len());
        Self { failed, beside, scratch, ahead }
    }
}

pub(super) fn has(grammar: &Grammar<'_>, set: &[u64], state: usize) -> bool {
    state < grammar.remembered && set[state / 64] >> (state % 64) & 1 == 1
}

pub(super) fn insert(grammar: &Grammar<'_>, set: &mut [u64], state: usize) {
    if state < grammar.remembered {
        set[state / 64] |= 1 << (state % 64);
    }
}

/// The word of `verdict`, if it is open and `set` has such words.
pub(super) fn outcome<'s>(grammar: &Grammar<'_>, set: &'s mut [u64], verdict: usize) -> Option<&'s mut u64> {
    let index = verdict.checked_sub(grammar.look_ahead?.first_open)?;
    set.get_mut(grammar.remembered.div_ceil(64) + index)
}

/// Adds a `state` in which no token ends, nor in any after it.
#[inline(never)]
pub(super) fn insert_with_verdict(grammar: &Grammar<'_>, set: &mut [u64], state: usize) {
    insert(grammar, set, state);
    if grammar.look_ahead.is_some()
        && let Some(outcome) = outcome(grammar, set, action(grammar, state, 0))
    {
        *outcome = 1;
    }
}

/// Moves all of `set` over `class`, and says whether anything is left.
pub(super) fn advance(grammar: &Grammar<'_>, set: &mut [u64], scratch: &mut [u64], class: usize) -> bool {
    scratch.fill(0);
    let (states, outcomes) = set.split_at(grammar.remembered.div_ceil(64));
    for (index, &word) in states.iter().enumerate() {
        let mut word = word;
        while word != 0 {
            insert_with_verdict(
                grammar,
                scratch,
                grammar.table.step(index * 64 + word.trailing_zeros() as usize, class),
            );
            word &= word - 1;
        }
    }
    if let Some(ahead) = &grammar.look_ahead {
        for (verdict, &known) in (ahead.first_open..).zip(outcomes).filter(|(_, known)| **known != 0) {
            if let Some(outcome) =
                outcome(grammar, scratch, ahead.step(verdict, class, grammar.neighbours.kinds.len()))
            {
                *outcome = known;
            }
        }
    }
    scratch[0] &= !(1 << DEAD);
    set.copy_from_slice(scratch);
    set.iter().any(|&word| word != 0)
}
