//! Operations on languages, and questions about them, by the product construction.

use alloc::string::String;

use super::{Automaton, CharSet, Error, Expression};
use crate::construction::Budget;
use crate::construction::product;

/// Each operation gives a minimal automaton, and each witness is a shortest string, as readable as
/// one can be. All but [`shortest`](Self::shortest) and [`is_empty`](Self::is_empty) fail if the
/// product is over a limit.
impl Automaton {
    fn product(&self, other: &Self, accepts: fn(bool, bool) -> bool) -> Result<Self, Error> {
        Ok(Self::plain(product(&self.inner, &other.inner, accepts, &mut Budget::default())?))
    }

    /// The strings of either language.
    pub fn union(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, |a, b| a | b)
    }

    /// The strings of both.
    pub fn intersection(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, |a, b| a & b)
    }

    /// The strings that `other` lacks.
    pub fn difference(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, |a, b| a & !b)
    }

    /// The other strings over `alphabet`; [`CharSet::any`] gives all other text.
    pub fn complement(&self, alphabet: impl Into<CharSet>) -> Result<Self, Error> {
        Expression::symbols(alphabet).star()?.minimal_dfa()?.difference(self)
    }

    /// An accepted string, if there is one.
    #[must_use]
    pub fn shortest(&self) -> Option<String> {
        self.inner.shortest_accepted().map(|bytes| String::from_utf8_lossy(&bytes).into())
    }

    /// Whether no string is accepted.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.shortest().is_none()
    }

    /// A string that exactly one of the two accepts; `None` if they are equivalent.
    pub fn counterexample(&self, other: &Self) -> Result<Option<String>, Error> {
        Ok(self.product(other, |a, b| a != b)?.shortest())
    }

    /// A string that this accepts and `other` does not; `None` if this is included in `other`.
    pub fn missing_from(&self, other: &Self) -> Result<Option<String>, Error> {
        Ok(self.difference(other)?.shortest())
    }

    /// Whether the two accept the same strings.
    pub fn is_equivalent(&self, other: &Self) -> Result<bool, Error> {
        Ok(self.counterexample(other)?.is_none())
    }
}
