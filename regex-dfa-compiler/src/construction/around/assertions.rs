//! An assertion as the minimal DFA of the texts, each with one offset marked, in which it holds there.
//! That form is closed under nesting and negation, and shows at once when an obligation is met or broken.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::context::{Condition, Kind};

use super::graph::Graph;
use super::lists::ListId;
use super::threads::{Step, ThreadId, Threads};
use crate::construction::{
    Alphabet, Automaton, Budget, Exceeded, Expr, Interner, Label, LookAround, RuleId, StateId,
};

/// The first number of a state. Before the mark, a context follows it; then come the threads.
const BEFORE_MARK: u32 = 0;
const AFTER_MARK: u32 = 1;

/// The threads of `rules`, which have the classes of `alphabet` for symbols.
pub(crate) fn threads_of<'e>(
    rules: &'e [Expr],
    alphabet: &Alphabet,
    budget: &mut Budget,
) -> Result<Threads<'e>, Exceeded> {
    let (graph, mut automata) = (Graph::new(rules, budget)?, Vec::new());
    for assertion in &graph.assertions {
        let automaton = match assertion {
            Expr::Look(look, body) => of_look(*look, body, alphabet, budget)?,
            Expr::Assert(condition) => of_condition(*condition, alphabet),
            _ => unreachable!("nothing else is an assertion"),
        };
        automata.push(automaton.quotient_by_language(budget)?);
    }
    Threads::new(graph, automata, alphabet.len(), budget)
}

/// The states are the dead one, one that accepts anything, and for each kind behind one on either side of the mark.
fn of_condition(condition: Condition, alphabet: &Alphabet) -> Automaton {
    let (anything, before) = (StateId(1), |kind: Kind| StateId(2 + 2 * kind as u32));
    let (mut next, mut labels) = (vec![StateId::DEAD; alphabet.len() + 1], vec![Label::NONE, Label::ACCEPT]);
    next.extend(alphabet.classes().map(|_| anything).chain([StateId::DEAD]));
    for behind in Kind::ALL {
        next.extend(
            alphabet.kinds.iter().map(|kinds| before(kinds.behind)).chain([StateId(before(behind).0 + 1)]),
        );
        let verdict = |ahead| if condition.holds(behind, ahead) { anything } else { StateId::DEAD };
        next.extend(alphabet.kinds.iter().map(|kinds| verdict(kinds.ahead)).chain([StateId::DEAD]));
        labels.extend([Label::NONE, Label(condition.holds(behind, Kind::Edge).into())]);
    }
    Automaton {
        alphabet: Alphabet::of_size(alphabet.len() + 1),
        next,
        labels,
        starts: vec![before(Kind::Edge)],
    }
}

fn of_look(
    look: LookAround,
    body: &Expr,
    alphabet: &Alphabet,
    budget: &mut Budget,
) -> Result<Automaton, Exceeded> {
    let threads = threads_of(core::slice::from_ref(body), alphabet, budget)?;
    let (classes, mut builder) = (alphabet.len(), Builder { look, threads, states: Interner::new() });
    builder.states.intern(&[]);
    let first = builder.threads.lists.first_context();
    let starts = vec![builder.before_mark(first, Vec::new(), budget)?];
    let (mut next, mut labels) = (vec![StateId::DEAD; classes + 1], vec![Label::NONE]);
    while labels.len() < builder.states.len() {
        budget.check_draft_states(builder.states.len())?;
        let state = builder.states.get(labels.len()).to_vec();
        let context = (state[0] == BEFORE_MARK).then(|| ListId(state[1]));
        let (mut targets, mut ended, mut may_end) = (vec![Vec::new(); classes], Vec::new(), false);
        for thread in state[1 + usize::from(context.is_some())..].iter().copied().map(ThreadId) {
            if let Step::Accept(obligation) = builder.threads.step(thread, budget)? {
                ended.push(thread);
                may_end |= builder.threads.may_end(obligation);
                if context.is_some() {
                    continue;
                }
            }
            builder
                .threads
                .moves(thread, budget)?
                .iter()
                .for_each(|&(class, target)| targets[class as usize].push(target));
        }
        for (class, targets) in targets.into_iter().enumerate() {
            budget.spend(30)?;
            next.push(match context {
                Some(context) => {
                    let context = builder.threads.lists.step(context, class, budget)?;
                    builder.before_mark(context, targets, budget)?
                }
                None => builder.state(&[AFTER_MARK], &targets, budget)?,
            });
        }
        next.push(match context {
            Some(_) if look.is_behind => builder.state(&[AFTER_MARK], &ended, budget)?,
            Some(context) => {
                let entry = builder.threads.entry(RuleId(0), context, budget)?;
                builder.state(&[AFTER_MARK], &[entry], budget)?
            }
            None => StateId::DEAD,
        });
        labels.push(Label((context.is_none() && may_end != look.is_negated).into()));
    }
    Ok(Automaton { alphabet: Alphabet::of_size(classes + 1), next, labels, starts })
}

struct Builder<'e> {
    look: LookAround,
    threads: Threads<'e>,
    states: Interner,
}

impl Builder<'_> {
    /// The body of a look-behind can start at every offset.
    fn before_mark(
        &mut self,
        context: ListId,
        mut starts: Vec<ThreadId>,
        budget: &mut Budget,
    ) -> Result<StateId, Exceeded> {
        if self.look.is_behind {
            starts.push(self.threads.entry(RuleId(0), context, budget)?);
        }
        self.state(&[BEFORE_MARK, context.0], &starts, budget)
    }

    fn state(&mut self, head: &[u32], starts: &[ThreadId], budget: &mut Budget) -> Result<StateId, Exceeded> {
        let mut threads = Vec::new();
        for (thread, _) in self.threads.closure(starts, budget)? {
            // Once the body has matched for certain, no other thread matters.
            if head == [AFTER_MARK]
                && matches!(self.threads.step(thread, budget)?, Step::Accept(ListId::EMPTY))
            {
                threads = vec![thread.0];
                break;
            }
            threads.push(thread.0);
        }
        budget.spend(threads.len() * 20)?;
        self.threads.sort_and_prune(&mut threads);
        Ok(StateId(self.states.intern(&[head, &threads].concat()) as u32))
    }
}
