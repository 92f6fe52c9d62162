//! The laws of concatenation.

use alloc::vec::Vec;

use super::{Built, Node, Power, Term, Terms};

/// How far back `r*` is looked for, to make `r⁺` of `r*r`.
const WINDOW: usize = 12;

impl Terms {
    pub(crate) fn concat(&mut self, terms: &[Term]) -> Built {
        if terms.contains(&Term::NOTHING) {
            return Ok(Term::NOTHING);
        }
        let mut done = Vec::new();
        for &term in terms {
            let mut pending: Vec<_> = self.parts(term).iter().rev().copied().collect();
            while let Some(next) = pending.pop() {
                self.budget.spend(40)?;
                done.push(next);
                if let Some((count, joined)) = self.join_tail(&done)? {
                    done.truncate(done.len() - count);
                    pending.extend(self.parts(joined).iter().rev());
                }
            }
        }
        self.intern(Node::Concat(done.into()))
    }

    /// How many of the last `parts` a law replaces, and by what.
    fn join_tail(&mut self, parts: &[Term]) -> Built<Option<(usize, Term)>> {
        let [.., left, right] = *parts else { return Ok(None) };
        if let Some(joined) = self.join_pair(left, right)? {
            return Ok(Some((2, joined)));
        }
        let before = &parts[..parts.len() - 1];
        // rr* = r⁺
        let power = self.power(right);
        if power.max.is_none() && before.ends_with(&self.parts(power.body)) {
            return self.one_more(power, self.parts(power.body).len() + 1);
        }
        // r*r = r⁺
        for count in 2..=parts.len().min(WINDOW) {
            let tail = &parts[parts.len() - count..];
            let power = self.power(tail[0]);
            if power.max.is_none() && *self.parts(power.body) == tail[1..] {
                return self.one_more(power, count);
            }
        }
        // r(sr)*s = (rs)⁺
        if let Some(body) = self.starred(left)
            && let [first, rest @ ..] = &*self.parts(body)
            && *first == right
            && before[..before.len() - 1].ends_with(rest)
        {
            let rotated = self.trial(|terms| {
                let body = terms.concat(&[rest, &[right]].concat())?;
                terms.repeat(Power { body, min: 1, max: None })
            })?;
            return Ok(rotated.map(|plus| (rest.len() + 2, plus)));
        }
        Ok(None)
    }

    fn one_more(&mut self, power: Power, replaced: usize) -> Built<Option<(usize, Term)>> {
        let Some(min) = power.min.checked_add(1) else { return Ok(None) };
        Ok(Some((replaced, self.repeat(Power { min, ..power })?)))
    }

    fn join_pair(&mut self, left: Term, right: Term) -> Built<Option<Term>> {
        let (one, other) = (self.power(left), self.power(right));
        // Counts add up, but a plain `rr` stays, since its halves may yet be factored out.
        if one.body == other.body
            && (left, right) != (one.body, one.body)
            && let Some(most) = one.max.unwrap_or(one.min).checked_add(other.max.unwrap_or(other.min))
        {
            let max = one.max.and(other.max).and(Some(most));
            return self.repeat(Power { body: one.body, min: one.min + other.min, max }).map(Some);
        }
        // r*s = sr* = r* if ε ⊆ s ⊆ r*
        for (star, beside) in [(left, right), (right, left)] {
            if self.starred(star).is_some() && self.nullable(beside) && self.includes(star, beside)? {
                return Ok(Some(star));
            }
        }
        // r*(sr*)* = (r*s)*r* = (r+s)*
        let (Some(first), Some(second)) = (self.starred(left), self.starred(right)) else { return Ok(None) };
        let (first_parts, second_parts) = (self.parts(first), self.parts(second));
        let (looped, rest) = match (second_parts.strip_suffix(&[left]), first_parts.strip_prefix(&[right])) {
            (Some(rest), _) => (first, rest),
            (_, Some(rest)) => (second, rest),
            _ => return Ok(None),
        };
        self.trial(|terms| {
            let rest = terms.concat(rest)?;
            terms.star_of_either(looped, rest)
        })
    }
}
