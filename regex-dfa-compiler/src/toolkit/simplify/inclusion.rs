//! A quick test of inclusion, from the shapes of two expressions.

use super::{Built, Node, Power, Term, Terms};

/// How far down the test looks.
const DEPTH: u32 = 6;

impl Terms {
    /// Whether `big` plainly matches all that `small` does. It can miss an inclusion.
    pub(super) fn includes(&mut self, big: Term, small: Term) -> Built<bool> {
        self.covers(big, small, DEPTH)
    }

    fn covers(&mut self, big: Term, small: Term, depth: u32) -> Built<bool> {
        self.budget.spend(10)?;
        if big == small || small == Term::EPSILON {
            return Ok(big == small || self.nullable(big));
        }
        if depth == 0 || (self.nullable(small) && !self.nullable(big)) {
            return Ok(false);
        }
        let depth = depth - 1;
        match (self.node(big), self.node(small)) {
            (Node::Set(big), Node::Set(small)) => {
                self.budget.spend((big.ranges().len() + small.ranges().len()) * 10)?;
                Ok(big.union(&small) == *big)
            }
            (_, Node::Union(choices)) => self.covers_all(big, &choices, depth),
            (_, Node::Repeat(Power { body, min: 0, max: Some(1) })) => self.covers(big, body, depth),
            (Node::Union(choices), _) => {
                for &choice in choices.iter() {
                    if self.covers(choice, small, depth)? {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
            (Node::Repeat(outer), node) => {
                let inner = self.power(small);
                let fits =
                    outer.min <= inner.min && outer.max.is_none_or(|max| inner.max.is_some_and(|n| n <= max));
                if fits && self.covers(outer.body, inner.body, depth)? {
                    return Ok(true);
                }
                match node {
                    _ if self.starred(big).is_none() => Ok(false),
                    Node::Concat(parts) => self.covers_all(big, &parts, depth),
                    Node::Repeat(_) => self.covers(big, inner.body, depth),
                    _ => Ok(false),
                }
            }
            (Node::Concat(parts), _) => self.covers_in_turn(&parts, &self.parts(small), depth),
            _ => Ok(false),
        }
    }

    fn covers_all(&mut self, big: Term, smalls: &[Term], depth: u32) -> Built<bool> {
        for &small in smalls {
            if !self.covers(big, small, depth)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Each of `bigs` takes the next of `smalls` or matches `ε`. A star may take several.
    fn covers_in_turn(&mut self, bigs: &[Term], mut smalls: &[Term], depth: u32) -> Built<bool> {
        for (index, &big) in bigs.iter().enumerate() {
            self.budget.spend(5)?;
            let mut is_met = self.nullable(big);
            while !smalls.is_empty() && self.covers(big, smalls[0], depth)? {
                (smalls, is_met) = (&smalls[1..], true);
                if self.starred(big).is_none() || smalls.len() < bigs.len() - index {
                    break;
                }
            }
            if !is_met {
                return Ok(false);
            }
        }
        Ok(smalls.is_empty())
    }
}
