//! From an expression to its positions.

use super::tree::Tree;
use super::{Budget, Choice, Exceeded, Expr, Positions, Root, Symbols, followpos, ordered};

impl Positions {
    /// The positions of one rule.
    pub(crate) fn of(
        expr: &Expr,
        symbols: Symbols,
        choice: Choice,
        budget: &mut Budget,
    ) -> Result<Self, Exceeded> {
        let mut positions = Self::new(symbols);
        positions.add_rule(expr, choice, budget).map(|()| positions)
    }

    /// Adds `expr` as the next rule.
    ///
    /// # Errors
    ///
    /// If the budget runs out.
    pub fn add_rule(&mut self, expr: &Expr, choice: Choice, budget: &mut Budget) -> Result<(), Exceeded> {
        let first_new = self.list.len();
        let tree = Tree::new(expr, self, budget)?;
        let firstpos = match choice {
            Choice::Any => followpos::compute(&tree, &mut self.follow, budget, |_| {})?.firstpos,
            Choice::Preferred => {
                // A later copy may be preferred, so an earlier one cannot stand for it.
                self.list[first_new..].iter_mut().for_each(|position| position.family = None);
                ordered::compute(&tree, &mut self.follow, &mut self.tags, budget)?
            }
        };
        self.rules.push(Root { firstpos, choice });
        Ok(())
    }
}
