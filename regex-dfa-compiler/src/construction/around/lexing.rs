//! The DFA of a lexer with look-around. Where a rule ends with an obligation open, a second DFA, the
//! *decider*, reads on from there and says which rules have ended.

use alloc::vec;
use alloc::vec::Vec;

use super::assertions::threads_of;
use super::lists::{ListId, Lists};
use super::threads::{Step, ThreadId, Threads};
use crate::construction::{
    Alphabet, Automaton, Budget, Choice, Classes, Exceeded, Expr, Interner, Label, RuleId, StateId, Symbols,
};

/// What the labels of a lexer's DFA mean.
pub(crate) struct Deciders {
    /// It has a start for each label of the lexer's DFA. Its own label says what has ended if the text ends there.
    pub automaton: Automaton,
    /// For each of its labels, those rules.
    pub ended: Vec<Vec<RuleId>>,
}

/// The DFA, with starts for each mode: one at the start of the text, and one after each class. No rule may
/// look further behind than one symbol.
pub(crate) fn lexer_subsets(
    rules: Vec<Expr>,
    choices: &[Choice],
    modes: &[Vec<RuleId>],
    symbols: Symbols,
    budget: &mut Budget,
) -> Result<(Automaton, Deciders), Exceeded> {
    let (Classes { alphabet }, short) = Classes::of(&Expr::Union(rules), symbols, budget)?;
    let threads = threads_of(short.children(), &alphabet, budget)?;
    let mut builder =
        Builder { threads, choices, states: Interner::new(), known: Interner::new(), targets: Vec::new() };
    builder.states.intern(&[]);
    let (first, mut starts) = (builder.threads.lists.first_context(), Vec::new());
    for rules in modes {
        for class in [None].into_iter().chain((0..alphabet.len()).map(Some)) {
            let context =
                class.map_or(Ok(first), |class| builder.threads.lists.step(first, class, budget))?;
            let mut entries = Vec::new();
            for &rule in rules {
                entries.extend([rule.0, builder.threads.entry(rule, context, budget)?.0, FRESH]);
            }
            starts.push(builder.state(&entries, budget)?);
        }
    }

    let (mut endings, mut next, mut labels) = (Interner::new(), Vec::new(), Vec::new());
    endings.intern(&[]);
    while labels.len() < builder.states.len() {
        budget.check_draft_states(builder.states.len())?;
        let (mut targets, mut ending) = (vec![Vec::new(); alphabet.len()], Vec::new());
        for &[rule, thread, age] in builder.states.get(labels.len()).to_vec().as_chunks().0 {
            let mut age_after = FRESH;
            if let Step::Accept(obligation) = builder.threads.step(ThreadId(thread), budget)? {
                ending.push([rule, obligation.0, age]);
                if choices[rule as usize] == Choice::Any || obligation == ListId::EMPTY {
                    continue;
                }
                age_after = EARLIER;
            }
            let moves = builder.threads.moves(ThreadId(thread), budget)?;
            budget.spend(moves.len() * 6)?;
            moves
                .iter()
                .for_each(|&(class, target)| targets[class as usize].extend([rule, target.0, age_after]));
        }
        labels.push(Label(endings.intern(&simplified(ending)) as u32));
        for targets in targets {
            next.push(builder.state(&targets, budget)?);
        }
    }
    let deciders = deciders(endings, &mut builder.threads.lists, &alphabet, budget)?;
    Ok((Automaton { alphabet, next, labels, starts }, deciders))
}

/// The age of a match. An earlier one of a lazy rule is kept until its obligation is settled, since if that is
/// met, the threads after it are void.
const FRESH: u32 = 0;
const EARLIER: u32 = 1;

/// States are lists of a rule, a thread and an age each.
struct Builder<'a> {
    threads: Threads<'a>,
    choices: &'a [Choice],
    states: Interner,
    /// The lists of which the closure is known, and its state.
    known: Interner,
    targets: Vec<StateId>,
}

impl Builder<'_> {
    fn state(&mut self, starts: &[u32], budget: &mut Budget) -> Result<StateId, Exceeded> {
        budget.spend(10 + starts.len())?;
        let id = self.known.intern(starts);
        if id == self.targets.len() {
            let mut items = Vec::new();
            for same_rule in starts.as_chunks::<3>().0.chunk_by(|a, b| a[0] == b[0]) {
                items.extend(self.items(same_rule, budget)?.as_flattened());
            }
            self.targets.push(StateId(self.states.intern(&items) as u32));
        }
        Ok(self.targets[id])
    }

    fn items(&mut self, starts: &[[u32; 3]], budget: &mut Budget) -> Result<Vec<[u32; 3]>, Exceeded> {
        let (rule, mut items) = (starts[0][0], Vec::new());
        let is_ordered = self.choices[rule as usize] == Choice::Preferred;
        'starts: for same_age in starts.chunk_by(|a, b| a[2] == b[2]) {
            let threads: Vec<_> = same_age.iter().map(|start| ThreadId(start[1])).collect();
            for (thread, _) in self.threads.closure(&threads, budget)? {
                if is_ordered {
                    budget.spend(items.len())?;
                    if items.iter().any(|item: &[u32; 3]| item[1] == thread.0) {
                        continue;
                    }
                }
                items.push([rule, thread.0, same_age[0][2]]);
                if is_ordered && matches!(self.threads.step(thread, budget)?, Step::Accept(ListId::EMPTY)) {
                    break 'starts;
                }
            }
        }
        while items.pop_if(|last| last[2] == EARLIER).is_some() {}
        if !is_ordered {
            let mut threads = items.iter().map(|item| item[1]).collect();
            budget.spend(items.len() * 20)?;
            self.threads.sort_and_prune(&mut threads);
            items = threads.into_iter().map(|thread| [rule, thread, FRESH]).collect();
        }
        Ok(items)
    }
}

/// A list of a rule, an obligation and an age each, without what cannot matter. A rule has ended if the first
/// of its obligations that is met is a fresh one.
fn simplified(ending: Vec<[u32; 3]>) -> Vec<u32> {
    let mut kept = Vec::new();
    for same_rule in ending.chunk_by(|a, b| a[0] == b[0]) {
        let open = same_rule
            .iter()
            .position(|item| item[1] == ListId::EMPTY.0)
            .map_or(same_rule.len(), |met| met + 1);
        let live: Vec<_> = same_rule[..open].iter().filter(|item| item[1] != ListId::BROKEN.0).collect();
        let len = live.iter().rposition(|item| item[2] == FRESH).map_or(0, |last| last + 1);
        kept.extend(live[..len].iter().copied().flatten());
    }
    kept
}

fn deciders(
    mut states: Interner,
    lists: &mut Lists,
    alphabet: &Alphabet,
    budget: &mut Budget,
) -> Result<Deciders, Exceeded> {
    let starts = (0..states.len() as u32).map(StateId).collect();
    let (mut outcomes, mut next, mut labels) = (Interner::new(), Vec::new(), Vec::new());
    while labels.len() < states.len() {
        budget.check_draft_states(states.len())?;
        let (this, ending) =
            (StateId(labels.len() as u32), states.get(labels.len()).as_chunks::<3>().0.to_vec());
        let first_met =
            |items: &[[u32; 3]]| items.iter().copied().find(|item| lists.may_end(ListId(item[1])));
        let ended =
            ending.chunk_by(|a, b| a[0] == b[0]).filter_map(first_met).filter(|item| item[2] == FRESH);
        labels.push(Label(outcomes.intern(&ended.map(|item| item[0]).collect::<Vec<_>>()) as u32));
        if ending.iter().all(|item| item[1] == ListId::EMPTY.0) {
            next.resize(next.len() + alphabet.len(), this);
            continue;
        }
        for class in 0..alphabet.len() {
            budget.spend(40 + 30 * ending.len())?;
            let step = |&[rule, obligation, age]: &[u32; 3]| {
                Ok([rule, lists.step(ListId(obligation), class, budget)?.0, age])
            };
            next.push(StateId(
                states.intern(&simplified(ending.iter().map(step).collect::<Result<_, _>>()?)) as u32,
            ));
        }
    }
    let ended =
        (0..outcomes.len()).map(|id| outcomes.get(id).iter().copied().map(RuleId).collect()).collect();
    Ok(Deciders { automaton: Automaton { alphabet: alphabet.clone(), next, labels, starts }, ended })
}
