//! Stored terms written out as trees, with counts where they are shorter than copies.

use alloc::vec::Vec;

use super::{Built, Node, Power, Term, Terms};
use crate::construction::Expr;
use crate::toolkit::Expression;

/// The length of a count such as `{4}`.
const COUNT_SIZE: usize = 3;

impl Terms {
    pub(crate) fn expression(&mut self, term: Term) -> Built<Expression> {
        Ok(Expression { expr: self.tree(term)? })
    }

    fn tree(&mut self, term: Term) -> Built<Expr> {
        self.budget.spend(25)?;
        let mut children = Vec::new();
        Ok(match self.node(term) {
            _ if term == Term::EPSILON => Expr::EMPTY,
            Node::Set(set) => {
                self.budget.spend(set.ranges().len() * 2)?;
                Expr::Set((*set).clone())
            }
            Node::Assert(condition) => Expr::Assert(condition),
            Node::Union(choices) => {
                for &choice in choices.iter() {
                    children.push(self.tree(choice)?);
                }
                Expr::Union(children)
            }
            Node::Concat(_) | Node::Repeat(_) => {
                for run in self.parts(term).chunk_by(|one, other| one == other) {
                    if self.size(run[0]) * (run.len() - 1) > COUNT_SIZE {
                        let count = run.len() as u32;
                        self.append(Power { body: run[0], min: count, max: Some(count) }, &mut children)?;
                    } else {
                        for &part in run {
                            self.append(self.power(part), &mut children)?;
                        }
                    }
                }
                if children.len() == 1 { children.remove(0) } else { Expr::Concat(children) }
            }
        })
    }

    fn append(&mut self, power: Power, parts: &mut Vec<Expr>) -> Built<()> {
        let Power { body, mut min, mut max } = power;
        let tree = self.tree(body)?;
        // `aa+` and `aa?` read better than `a{2,}` and `a{1,2}`.
        if self.size(body) == 1 && matches!((min, max), (2, None) | (1 | 2, Some(2))) {
            parts.push(tree.clone());
            (min, max) = (min - 1, max.and(Some(1)));
        }
        let is_single = (min, max) == (1, Some(1));
        parts.push(if is_single { tree } else { Expr::Repeat { body: tree.into(), min, max, greedy: true } });
        Ok(())
    }
}
