//! The algebraic laws of regular expressions, applied wherever they shorten one.

mod concat;
mod export;
mod inclusion;
mod repeat;
mod terms;
mod union;

use alloc::vec::Vec;

pub(super) use terms::{Built, Term, Terms};
use terms::{Node, Power};

use super::print::printed_length;
use super::{Error, Expression};
use crate::construction::Expr;

/// The most trial rewrites inside one another. It bounds the recursion of the laws.
const MAX_TRIALS: u32 = 10;

impl Expression {
    /// An expression for the same language that is no longer in Rust syntax, and often much shorter.
    ///
    /// ```
    /// # use regex_dfa_compiler::toolkit::{Expression, Syntax};
    /// let tidy = Expression::parse("(a*b*)*(c|cc*)")?.simplify()?;
    /// assert_eq!(tidy.to_syntax(Syntax::Rust)?, "[ab]*c+");
    /// # Ok::<(), regex_dfa_compiler::toolkit::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the expression is over the limit of size, depth or work.
    pub fn simplify(&self) -> Result<Self, Error> {
        if self.looks_around() {
            return Ok(self.clone());
        }
        let mut terms = Terms::new();
        let term = terms.simplified(&self.expr)?;
        let simple = terms.expression(term)?;
        let length = |expression: &Self| printed_length(&expression.expr).unwrap_or(usize::MAX);
        Ok(if length(&simple) <= length(self) { simple } else { self.clone() })
    }
}

impl Terms {
    fn simplified(&mut self, expr: &Expr) -> Built {
        let mut children = Vec::new();
        for child in expr.children() {
            children.push(self.simplified(child)?);
        }
        match *expr {
            Expr::Set(ref set) => self.set(set),
            Expr::Assert(_) if *expr == Expr::EMPTY => Ok(Term::EPSILON),
            Expr::Assert(condition) => self.intern(Node::Assert(condition)),
            Expr::Concat(_) | Expr::Group(..) => self.concat(&children),
            Expr::Look(..) => unreachable!("an expression with look-around is left as it is"),
            Expr::Union(_) => self.union(&children),
            Expr::Repeat { min, max, .. } => self.repeat(Power { body: children[0], min, max }),
        }
    }

    /// The result of `rewrite`, unless too many are under way already.
    fn trial<T>(&mut self, rewrite: impl FnOnce(&mut Self) -> Built<T>) -> Built<Option<T>> {
        if self.trials == MAX_TRIALS {
            return Ok(None);
        }
        self.trials += 1;
        let result = rewrite(self);
        self.trials -= 1;
        result.map(Some)
    }

    fn shorter(&self, plain: Term, rewritten: Option<Term>) -> Term {
        rewritten.filter(|&term| self.size(term) < self.size(plain)).unwrap_or(plain)
    }
}
