//! Patterns of which the first that matches wins, and the one DFA for all of them.

use alloc::vec::Vec;

use regex_dfa_tables::dfa::Count;
use regex_syntax::hir::Hir;

use crate::construction::{
    Automaton, Budget, Counter, Exceeded, Expr, Haystack, Label, Options, Reach, SymbolSet, Symbols,
    labelled_product, minimal_dfa, product,
};

/// Which rounds of a repeated group a field takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it")]
pub enum Rounds {
    Last,
    Every,
}

/// A group that the program asks for.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// Its number, from 1.
    pub group: u32,
    /// What the field takes of it.
    pub rounds: Rounds,
}

/// One of the patterns.
#[derive(Clone, Copy, Debug)]
pub struct Case<'a> {
    /// With its groups.
    pub hir: &'a Hir,
    /// No two have the same group.
    pub fields: &'a [Field],
}

/// A case that can never win.
#[derive(Clone, Debug)]
pub struct Hidden {
    /// Its index.
    pub case: usize,
    /// An earlier case, and an input of this one that it takes. `None` if this one matches nothing.
    pub taken: Option<(usize, Vec<u8>)>,
}

/// What no case matches.
#[derive(Clone, Debug)]
pub enum Missed {
    /// Every input has a case.
    Nothing,
    /// A shortest such input.
    Input(Vec<u8>),
    /// The DFA is over a limit.
    Unknown,
}

/// A case's pattern, in which group `n` is field `n - 1`.
#[derive(Clone, Debug)]
pub(super) struct Lowered {
    pub expr: Expr,
    pub fields: usize,
    /// A bound on the length, which `expr` leaves out.
    pub count: Option<Count>,
}

impl Lowered {
    /// With its bounds on the length as a count.
    pub(super) fn counted(&self, symbols: Symbols, reach: Reach) -> Self {
        let mut counter = Counter::new(symbols);
        let unbound = counter.unbound(&self.expr, reach);
        Self {
            expr: if counter.count.is_some() { unbound } else { self.expr.clone() },
            count: counter.count,
            ..*self
        }
    }
}

/// All the cases.
#[derive(Clone, Debug)]
pub struct Cases {
    pub(super) list: Vec<Lowered>,
    pub(super) symbols: Symbols,
    pub(super) options: Options,
    /// Whether some field takes every round.
    pub keeps_rounds: bool,
    /// Its label is one more than the index of the case that wins. Absent if it is over a limit.
    pub(super) automaton: Option<Automaton>,
}

impl Cases {
    /// Builds their DFA, if that is within the limits.
    ///
    /// # Errors
    ///
    /// The index of a case that is itself over a limit.
    pub fn new(cases: &[Case<'_>], options: &Options) -> Result<Self, (usize, Exceeded)> {
        let symbols = Symbols::fitting(cases.iter().map(|case| case.hir), options.input);
        let lower = |(index, case): (usize, &Case<'_>)| {
            let expr = Expr::from_hir(case.hir, symbols, &mut Budget::new(options.limits));
            let expr = with_groups_of(&expr.map_err(|exceeded| (index, exceeded))?, case.fields);
            Ok(Lowered { expr, fields: case.fields.len(), count: None })
        };
        let list = cases.iter().enumerate().map(lower).collect::<Result<Vec<_>, _>>()?;
        let automaton = first_wins(&list, 0, symbols, &mut Budget::new(options.limits)).ok();
        let keeps_rounds =
            cases.iter().flat_map(|case| case.fields).any(|field| field.rounds == Rounds::Every);
        Ok(Self { list, symbols, options: options.clone(), keeps_rounds, automaton })
    }

    /// The most fields of a case.
    #[must_use]
    pub fn most_fields(&self) -> usize {
        self.list.iter().map(|case| case.fields).max().unwrap_or(0)
    }

    /// The first case that can never win.
    #[must_use]
    pub fn hidden(&self) -> Option<Hidden> {
        let all = self.automaton.as_ref()?;
        let case = (0..self.list.len()).find(|&case| !all.labels.contains(&Label(case as u32 + 1)))?;
        let budget = &mut self.budget();
        let own = minimal_dfa(&self.list[case].expr, self.symbols, budget).ok()?;
        let winner = |own: Label, winner: Label| if own == Label::NONE { own } else { winner };
        let taken = labelled_product(&own, all, winner, budget).ok()?.shortest_labelled();
        Some(Hidden { case, taken: taken.map(|(label, input)| (label.index() - 1, input)) })
    }

    /// Whether some input has no case.
    #[must_use]
    pub fn missed(&self) -> Missed {
        let last = if self.options.input == Haystack::Text { char::MAX.into() } else { self.symbols.last() };
        let (everything, budget) = (Expr::Set(SymbolSet::new([(0, last)])).at_least(0), &mut self.budget());
        let rest = self.automaton.as_ref().and_then(|all| {
            let everything = minimal_dfa(&everything, self.symbols, budget).ok()?;
            product(&everything, all, |any, matched| any && !matched, budget).ok()
        });
        rest.map_or(Missed::Unknown, |rest| rest.shortest_accepted().map_or(Missed::Nothing, Missed::Input))
    }

    pub(super) fn budget(&self) -> Budget {
        Budget::new(self.options.limits)
    }
}

/// `expr` with only the groups of `fields`, numbered in their order.
fn with_groups_of(expr: &Expr, fields: &[Field]) -> Expr {
    let Expr::Group(group, body) = expr else { return expr.map(&mut |part| with_groups_of(part, fields)) };
    let body = with_groups_of(body, fields);
    match fields.iter().position(|field| field.group == *group) {
        Some(field) => Expr::Group(field as u32 + 1, body.into()),
        None => body,
    }
}

/// The DFA of `cases`, the first of which has the index `first`. Joining halves keeps a long list quick.
pub(super) fn first_wins(
    cases: &[Lowered],
    first: usize,
    symbols: Symbols,
    budget: &mut Budget,
) -> Result<Automaton, Exceeded> {
    if cases.len() <= 1 {
        let nothing = Expr::Set(SymbolSet::default());
        let mut automaton = minimal_dfa(cases.first().map_or(&nothing, |case| &case.expr), symbols, budget)?;
        automaton.labels.iter_mut().for_each(|label| label.0 *= first as u32 + 1);
        return Ok(automaton);
    }
    let (earlier, later) = cases.split_at(cases.len() / 2);
    let later = first_wins(later, first + earlier.len(), symbols, budget)?;
    let earlier = first_wins(earlier, first, symbols, budget)?;
    labelled_product(&earlier, &later, |a, b| if a == Label::NONE { b } else { a }, budget)
}
