//! The laws of star and of counted repeats.

use alloc::vec::Vec;

use super::union::MAX_COMPARED;
use super::{Built, Node, Power, Term, Terms};

impl Terms {
    pub(crate) fn star(&mut self, body: Term) -> Built {
        self.repeat(Power { body, min: 0, max: None })
    }

    pub(super) fn repeat(&mut self, power: Power) -> Built {
        let Power { body, min, max } = power;
        if max == Some(0) || body == Term::EPSILON || (body == Term::NOTHING && min == 0) {
            return Ok(Term::EPSILON);
        }
        let nullable = self.nullable(body);
        if body == Term::NOTHING || self.starred(body).is_some() || (max == Some(1) && (min == 1 || nullable))
        {
            return Ok(body);
        }
        let inner = self.power(body);
        if inner.min == 1 && inner.max.is_none() {
            // (r⁺)ⁿ = rⁿr*
            return self.repeat(Power { body: inner.body, min, max: None });
        }
        if max.is_none() && (min == 0 || nullable) {
            let body = self.under_star(body)?;
            return self.intern(Node::Repeat(Power { body, min: 0, max }));
        }
        let plain = self.intern(Node::Repeat(power))?;
        if (min, max) == (1, None) { self.denested(plain, body) } else { Ok(plain) }
    }

    /// `(r*s)⁺ = (r+s)*s` and `(sr*)⁺ = s(r+s)*`, where `plus` is `body⁺`.
    fn denested(&mut self, plus: Term, body: Term) -> Built {
        let parts = self.parts(body);
        let last = parts.len() - 1;
        let (looped, rest, star_leads) = match (self.starred(parts[0]), self.starred(parts[last])) {
            (Some(looped), _) => (looped, &parts[1..], true),
            (_, Some(looped)) => (looped, &parts[..last], false),
            _ => return Ok(plus),
        };
        let rewritten = self.trial(|terms| {
            let rest = terms.concat(rest)?;
            let star = terms.star_of_either(looped, rest)?;
            terms.concat(&if star_leads { [star, rest] } else { [rest, star] })
        })?;
        // A tie goes to the form with fewer loops inside loops.
        Ok(rewritten.map_or(plus, |rewritten| self.shorter(rewritten, Some(plus))))
    }

    pub(super) fn star_of_either(&mut self, one: Term, other: Term) -> Built {
        let either = self.union(&[one, other])?;
        self.star(either)
    }

    /// A short expression with the same star as `body`.
    fn under_star(&mut self, body: Term) -> Built {
        let (mut pending, mut choices) = (Vec::from([body]), Vec::new());
        // (ε+r)* = r*, and (r*+s)* = (r*s*)* = (r+s)*
        while let Some(term) = pending.pop() {
            self.budget.spend(20)?;
            match self.node(term) {
                Node::Union(list) => pending.extend(list.iter()),
                Node::Concat(list) if self.nullable(term) => pending.extend(list.iter()),
                Node::Repeat(power) if power.min <= 1 || self.nullable(term) => pending.push(power.body),
                _ => choices.push(term),
            }
        }
        // (r+s)* = r* if r* includes s
        if (2..=MAX_COMPARED).contains(&choices.len()) {
            for index in (0..choices.len()).rev() {
                let choice = choices.remove(index);
                let others = self.intern(Node::Union(choices[..].into()))?;
                let star = self.intern(Node::Repeat(Power { body: others, min: 0, max: None }))?;
                if !self.includes(star, choice)? {
                    choices.insert(index, choice);
                }
            }
        }
        Ok(self.trial(|terms| terms.union(&choices))?.unwrap_or(body))
    }
}
