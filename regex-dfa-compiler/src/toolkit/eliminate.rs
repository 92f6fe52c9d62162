//! From an automaton to an expression, by removing one state at a time.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;

use super::generalized::Generalized;
use super::simplify::{Built, Term, Terms};
use super::{Error, Expression, Nfa, StateId};
use crate::construction::{Budget, Limits};

/// Up to this many states, each is also tried as the last to go.
const MAX_RETRIED: usize = 12;

/// The result of [`Nfa::eliminate_states`], and how it came about.
#[derive(Clone, Debug)]
pub struct Elimination {
    expression: Expression,
    edges: Vec<LabeledEdge>,
    steps: Vec<EliminationStep>,
}

impl Elimination {
    /// An expression for the automaton's language.
    #[must_use]
    pub fn expression(&self) -> &Expression {
        &self.expression
    }

    /// The generalised NFA before the first step. States that no accepted string visits are left out.
    #[must_use]
    pub fn initial_edges(&self) -> &[LabeledEdge] {
        &self.edges
    }

    /// The removals, in order.
    #[must_use]
    pub fn steps(&self) -> &[EliminationStep] {
        &self.steps
    }
}

/// The removal of one state.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EliminationStep {
    /// The state `q` that goes.
    pub removed: StateId,
    /// The edges that now bypass it, each labelled `R(i,j) + R(i,q) R(q,q)* R(q,j)`.
    pub edges: Vec<LabeledEdge>,
}

/// An edge of a generalised NFA.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LabeledEdge {
    /// Its source, or `None` for the new start state.
    pub from: Option<StateId>,
    /// Its target, or `None` for the new accepting state.
    pub to: Option<StateId>,
    /// The strings that it reads.
    pub label: Expression,
}

impl Nfa {
    /// Finds an expression for the language by state elimination.
    ///
    /// ```
    /// # use regex_dfa_compiler::toolkit::{Expression, Syntax};
    /// let nfa = Expression::parse("(a|b)*abb")?.minimal_dfa()?.to_nfa();
    /// let found = nfa.eliminate_states()?;
    /// assert_eq!(found.expression().to_syntax(Syntax::Textbook)?, "(a+b)*abb");
    /// assert_eq!(found.steps().len(), 4);
    /// # Ok::<(), regex_dfa_compiler::toolkit::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the expression is over the limit of size, depth or work. It can be exponential in the states.
    pub fn eliminate_states(&self) -> Result<Elimination, Error> {
        let terms = &mut Terms::new();
        let mut graph = Generalized::new(self, terms)?;
        let useful = graph.trim();
        let mut best = Run::new(graph.clone(), &useful, None, terms)?;
        if useful.len() <= MAX_RETRIED {
            for &last in &useful {
                match Run::new(graph.clone(), &useful, Some(last), terms) {
                    Ok(run) if terms.size(run.result) < terms.size(best.result) => best = run,
                    _ => {}
                }
            }
            // The retries are optional, so what they spent must not cost the result.
            terms.budget = Budget::new(Limits::default());
        }

        let states: Vec<_> = self.states().collect();
        let mut labeled = |edges: Vec<Edge>| -> Built<Vec<_>> {
            let label = |(from, to, label): Edge| {
                let (from, to) = (states.get(from).copied(), states.get(to).copied());
                Ok(LabeledEdge { from, to, label: terms.expression(label)? })
            };
            edges.into_iter().map(label).collect()
        };
        let sources = [graph.start].into_iter().chain(useful);
        let initial =
            sources.flat_map(|from| graph.outgoing[from].iter().map(move |(&to, &label)| (from, to, label)));
        let edges = labeled(initial.collect())?;
        let mut steps = Vec::new();
        for (state, edges) in best.steps {
            steps.push(EliminationStep { removed: states[state], edges: labeled(edges)? });
        }
        Ok(Elimination { expression: terms.expression(best.result)?, edges, steps })
    }
}

type Edge = (usize, usize, Term);

/// One order of elimination, carried out.
struct Run {
    result: Term,
    steps: Vec<(usize, Vec<Edge>)>,
}

impl Run {
    /// Removes `states`, always the cheapest next, but `last` at the end.
    fn new(mut graph: Generalized, states: &[usize], last: Option<usize>, terms: &mut Terms) -> Built<Self> {
        let (mut queue, mut keys) = (BTreeSet::new(), vec![None; graph.start]);
        let (mut changed, mut steps) = (states.to_vec(), Vec::new());
        loop {
            for state in changed.drain(..).filter(|&state| state < graph.start) {
                let key = (Some(state) == last, graph.cost(state, terms)?, state);
                if let Some(old) = keys[state].replace(key) {
                    queue.remove(&old);
                }
                queue.insert(key);
            }
            let Some((.., state)) = queue.pop_first() else {
                return Ok(Self { result: graph.label(graph.start, graph.accept), steps });
            };
            let (sources, targets) = graph.neighbors(state);
            changed.extend(sources.iter().chain(&targets).map(|&(neighbor, _)| neighbor));
            steps.push((state, graph.bypass(state, terms)?));
        }
    }
}

type Neighbors = Vec<(usize, Term)>;

impl Generalized {
    /// The other states with an edge into `state`, and those with one out of it.
    fn neighbors(&self, state: usize) -> (Neighbors, Neighbors) {
        let sources = self.incoming[state].iter().map(|&from| (from, self.label(from, state)));
        let targets = self.outgoing[state].iter().map(|(&to, &label)| (to, label));
        let is_other = |&(other, _): &(usize, Term)| other != state;
        (sources.filter(is_other).collect(), targets.filter(is_other).collect())
    }

    /// How much the labels grow if `state` goes, and then their
    /// present size, so that a long chain is joined by halves and not in quadratic time.
    fn cost(&self, state: usize, terms: &mut Terms) -> Built<(u64, u64)> {
        let (sources, targets) = self.neighbors(state);
        terms.budget.spend(300 + (sources.len() + targets.len()) * 25)?;
        let total = |edges: &Neighbors| edges.iter().map(|&(_, label)| terms.size(label) as u64).sum::<u64>();
        let looped = self.outgoing[state].get(&state).map_or(0, |&label| terms.size(label) as u64);
        let (ins, outs) = (sources.len() as u64, targets.len() as u64);
        let before = total(&sources) + total(&targets) + looped;
        let after = total(&sources) * outs + total(&targets) * ins + looped * ins * outs;
        Ok((after.saturating_sub(before), before))
    }

    /// Removes `state`, and gives the edges that take over its paths.
    fn bypass(&mut self, state: usize, terms: &mut Terms) -> Built<Vec<Edge>> {
        let (sources, targets) = self.neighbors(state);
        let looped = terms.star(self.label(state, state))?;
        self.detach(state);
        let mut edges = Vec::new();
        for (from, into) in sources {
            for &(to, out) in &targets {
                let through = terms.concat(&[into, looped, out])?;
                edges.push((from, to, self.add(from, to, through, terms)?));
            }
        }
        Ok(edges)
    }
}
