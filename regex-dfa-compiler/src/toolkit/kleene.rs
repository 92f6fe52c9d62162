//! From an automaton to an expression, by Kleene's recurrence.

use alloc::format;
use alloc::vec::Vec;

use super::generalized::Generalized;
use super::simplify::{Built, Term, Terms};
use super::{Error, Expression, Nfa, StateId};

/// The table has about the cube of this many entries.
const MAX_STATES: usize = 64;

/// The result of [`Nfa::kleene`], and its table.
#[derive(Clone, Debug)]
pub struct KleeneTable {
    expression: Expression,
    states: Vec<StateId>,
    /// For each `k`, the entries row by row.
    levels: Vec<Vec<Expression>>,
}

impl KleeneTable {
    /// An expression for the automaton's language.
    #[must_use]
    pub fn expression(&self) -> &Expression {
        &self.expression
    }

    /// The states, in the order in which paths may pass through them.
    #[must_use]
    pub fn states(&self) -> &[StateId] {
        &self.states
    }

    /// `r(from, to, k)`: the strings that lead from `from` to `to` by way of the first `k` states only.
    ///
    /// It is `None` if `k` is more than the number of states, or a state is not in the table.
    #[must_use]
    pub fn entry(&self, from: StateId, to: StateId, k: usize) -> Option<&Expression> {
        self.levels.get(k)?.chunks(self.states.len().max(1)).nth(from.index())?.get(to.index())
    }
}

impl Nfa {
    /// Finds an expression for the language by the recurrence
    /// `r(i,j,k) = r(i,j,k-1) + r(i,k,k-1) r(k,k,k-1)* r(k,j,k-1)`.
    ///
    /// ```
    /// # use regex_dfa_compiler::toolkit::{Expression, Syntax};
    /// let table = Expression::parse("a*b")?.minimal_dfa()?.to_nfa().kleene()?;
    /// assert_eq!(table.expression().to_syntax(Syntax::Rust)?, "a*b");
    /// # Ok::<(), regex_dfa_compiler::toolkit::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are more than 64 states, or the table is over the limit of size, depth or work.
    pub fn kleene(&self) -> Result<KleeneTable, Error> {
        let states: Vec<_> = self.states().collect();
        let count = states.len();
        if count > MAX_STATES {
            return Err(Error::limit(
                format!("Kleene's table has a limit of {MAX_STATES} states, and the automaton has {count}"),
                "minimise the automaton first, or use state elimination",
            ));
        }
        let terms = &mut Terms::new();
        let graph = Generalized::new(self, terms)?;
        let mut level = Vec::new();
        for from in 0..count {
            for to in 0..count {
                let stay = if from == to { Term::EPSILON } else { Term::NOTHING };
                level.push(terms.union(&[stay, graph.label(from, to)])?);
            }
        }
        let mut levels = Vec::new();
        for k in 0..=count {
            levels.push(level.iter().map(|&entry| terms.expression(entry)).collect::<Built<_>>()?);
            if k < count {
                level = next_level(&level, count, k, terms)?;
            }
        }
        let mut accepted = Vec::new();
        for start in graph.outgoing[graph.start].keys() {
            accepted.extend(graph.incoming[graph.accept].iter().map(|end| level[start * count + end]));
        }
        let language = terms.union(&accepted)?;
        Ok(KleeneTable { expression: terms.expression(language)?, states, levels })
    }
}

/// The entries of `level` once paths may also pass through `via`.
fn next_level(level: &[Term], count: usize, via: usize, terms: &mut Terms) -> Built<Vec<Term>> {
    let r = |from: usize, to: usize| level[from * count + to];
    let looped = terms.star(r(via, via))?;
    let mut next = Vec::new();
    for from in 0..count {
        for to in 0..count {
            terms.budget.spend(20)?;
            // In the row and column of `via`, the star already covers the other terms.
            next.push(if from == via {
                terms.concat(&[looped, if to == via { Term::EPSILON } else { r(via, to) }])?
            } else if to == via {
                terms.concat(&[r(from, via), looped])?
            } else {
                let through = terms.concat(&[r(from, via), looped, r(via, to)])?;
                terms.union(&[r(from, to), through])?
            });
        }
    }
    Ok(next)
}
