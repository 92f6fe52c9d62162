//! The one alphabet of all automata of a search, or of a pattern with look-around.

use alloc::vec::Vec;

use regex_dfa_tables::context::{Condition, Kind};

use super::{Alphabet, Budget, ClassId, Exceeded, Expr, Interner, Positions, SymbolSet, Symbols};

pub(crate) struct Classes {
    pub alphabet: Alphabet,
}

impl Classes {
    /// The classes of `expr`, and `expr` with their numbers for symbols. A Unicode class is then a few
    /// ranges and not hundreds, which makes all later work on it cheap.
    pub(crate) fn of(expr: &Expr, symbols: Symbols, budget: &mut Budget) -> Result<(Self, Expr), Exceeded> {
        let mut leaves =
            Leaves { known: Interner::new(), sets: Vec::new(), order: Vec::new(), conditions: Vec::new() };
        leaves.collect(expr);
        let is_noticed = |kind: &Kind| leaves.conditions.iter().any(|condition| condition.notices(*kind));
        let noticed = Kind::ALL.into_iter().filter(is_noticed).fold(0, |kinds, kind| kinds | kind.bit());
        let (alphabet, members) = Alphabet::partition(symbols, &leaves.sets, noticed, budget)?;
        let sets: Vec<_> = members
            .iter()
            .map(|classes| SymbolSet::of_numbers(classes.iter().map(|class| class.0)))
            .collect();
        let mut order = leaves.order.into_iter();
        let short = with_sets(expr, &mut || order.next().map(|id| sets[id].clone()).unwrap_or_default());
        Ok((Self { alphabet }, short))
    }

    /// The classes of each set of `positions`, whose symbols are the numbers of classes.
    pub(crate) fn members(positions: &Positions) -> Vec<Vec<ClassId>> {
        positions.sets.iter().map(|set| numbers(set).map(ClassId).collect()).collect()
    }
}

pub(crate) fn numbers(set: &SymbolSet) -> impl Iterator<Item = u32> {
    set.ranges().iter().flat_map(|&(first, last)| first..=last)
}

/// `expr` with its sets replaced, from left to right.
fn with_sets(expr: &Expr, next: &mut dyn FnMut() -> SymbolSet) -> Expr {
    if let Expr::Set(_) = expr { Expr::Set(next()) } else { expr.map(&mut |part| with_sets(part, next)) }
}

struct Leaves<'a> {
    known: Interner,
    sets: Vec<&'a SymbolSet>,
    /// The number of each leaf's set, from left to right.
    order: Vec<usize>,
    conditions: Vec<Condition>,
}

impl<'a> Leaves<'a> {
    fn collect(&mut self, expr: &'a Expr) {
        match expr {
            Expr::Set(set) => {
                let id = set.intern(&mut self.known);
                if id == self.sets.len() {
                    self.sets.push(set);
                }
                self.order.push(id);
            }
            Expr::Assert(condition) if !self.conditions.contains(condition) => {
                self.conditions.push(*condition)
            }
            _ => {
                for child in expr.children() {
                    self.collect(child);
                }
            }
        }
    }
}
