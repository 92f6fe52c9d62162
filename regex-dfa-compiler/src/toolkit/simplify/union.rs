//! The laws of union, and distribution read backwards.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::{Built, Node, Power, Term, Terms};
use crate::construction::SymbolSet;

/// The most choices that are compared each with each.
pub(super) const MAX_COMPARED: usize = 24;

/// Where choices may share a factor.
#[derive(Clone, Copy, PartialEq)]
enum End {
    Front,
    Back,
}

impl End {
    /// Puts this end first, or back again.
    fn orient(self, mut parts: Vec<Term>) -> Vec<Term> {
        if self == Self::Back {
            parts.reverse();
        }
        parts
    }
}

impl Terms {
    pub(crate) fn union(&mut self, terms: &[Term]) -> Built {
        let mut real = terms.iter().filter(|&&term| term != Term::NOTHING);
        if let (only, None) = (real.next(), real.next()) {
            return Ok(only.copied().unwrap_or(Term::NOTHING));
        }
        let mut given: Vec<_> = terms.iter().flat_map(|&term| self.choices(term)).collect();
        self.budget.spend(150 + given.len() * 100)?;
        given.sort_unstable();
        given.dedup();
        if let Some(&known) = self.unions.get(&given) {
            return Ok(known);
        }
        let choices = self.merge_sets(&given)?;
        let mut choices = self.merge_powers(&choices)?;
        self.drop_included(&mut choices)?;
        let mut best = self.join(&choices)?;
        for end in [End::Back, End::Front] {
            let factored = self.trial(|terms| terms.factored(&choices, end))?;
            best = self.shorter(best, factored.flatten());
        }
        self.unions.insert(given, best);
        Ok(best)
    }

    /// The union of `choices`, shortest first, with no law but `ε+r⁺ = r*`.
    fn join(&mut self, choices: &[Term]) -> Built {
        let mut others: Vec<_> = choices.iter().copied().filter(|&term| term != Term::EPSILON).collect();
        let is_optional = others.len() < choices.len();
        others.sort_by_key(|&term| (self.size(term), term));
        let body = self.intern(Node::Union(others.into()))?;
        self.repeat(Power { body, min: (!is_optional).into(), max: Some(1) })
    }

    fn merge_sets(&mut self, choices: &[Term]) -> Built<Vec<Term>> {
        let (mut merged, mut ranges) = (Vec::new(), Vec::new());
        for &choice in choices {
            match self.node(choice) {
                Node::Set(set) => {
                    self.budget.spend(set.ranges().len() * 20)?;
                    ranges.extend_from_slice(set.ranges());
                }
                _ => merged.push(choice),
            }
        }
        if !ranges.is_empty() {
            merged.push(self.set(&SymbolSet::new(ranges))?);
        }
        Ok(merged)
    }

    /// Joins the powers of one body whose counts meet, as in `ε+r+rr⁺ = r*`.
    fn merge_powers(&mut self, choices: &[Term]) -> Built<Vec<Term>> {
        let mut powers: Vec<_> = choices.iter().map(|&term| self.power(term)).collect();
        powers.sort_unstable();
        powers.dedup_by(|next, kept| {
            let meets =
                next.body == kept.body && kept.max.is_none_or(|max| next.min <= max.saturating_add(1));
            if meets {
                kept.max = kept.max.zip(next.max).map(|(one, other)| one.max(other));
            }
            meets
        });
        if choices.contains(&Term::EPSILON)
            && let Some(power) = powers.iter_mut().find(|power| power.min == 1 && power.max != Some(1))
        {
            power.min = 0;
        }
        powers.into_iter().map(|power| self.repeat(power)).collect()
    }

    /// `r+s = r` if `r` includes `s`.
    fn drop_included(&mut self, choices: &mut Vec<Term>) -> Built<()> {
        if choices.len() > MAX_COMPARED {
            return Ok(());
        }
        for small in (0..choices.len()).rev() {
            for big in 0..choices.len() {
                if big != small && self.includes(choices[big], choices[small])? {
                    choices.remove(small);
                    break;
                }
            }
        }
        Ok(())
    }

    /// `rs+rt = r(s+t)` or its mirror image, if that shortens any of `choices`.
    fn factored(&mut self, choices: &[Term], end: End) -> Built<Option<Term>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for &choice in choices {
            let parts = end.orient(self.parts(choice).to_vec());
            self.budget.spend(60 + parts.len() * 2)?;
            let outermost = parts.first().map(|&part| self.outermost(part, end));
            groups.entry(outermost).or_default().push((choice, parts));
        }
        let mut result = Vec::new();
        for group in groups.into_values() {
            let (members, lists): (Vec<_>, Vec<_>) = group.into_iter().unzip();
            if members.len() > 1
                && let Some(factored) = self.pull_out(lists, end)?
                && self.size(factored) < members.iter().map(|&member| self.size(member) + 1).sum()
            {
                result.push(factored);
            } else {
                result.extend(members);
            }
        }
        if result.len() < choices.len() { self.union(&result).map(Some) } else { Ok(None) }
    }

    /// The factor at the `end` of `part`, once `r⁺` is read as `rr*`.
    fn outermost(&self, part: Term, end: End) -> Term {
        let power = self.power(part);
        if power.min == 0 { part } else { end.orient(self.parts(power.body).to_vec())[0] }
    }

    /// The union of the concatenations `lists`, each with its `end` first, with what they share outside.
    fn pull_out(&mut self, mut lists: Vec<Vec<Term>>, end: End) -> Built<Option<Term>> {
        if shared_length(&lists) == 0 {
            for list in &mut lists {
                let Some(&first) = list.first() else { return Ok(None) };
                let Power { body, min, max } = self.power(first);
                if min > 0 && body != first {
                    let rest = self.repeat(Power { body, min: min - 1, max: max.map(|max| max - 1) })?;
                    list.splice(..1, end.orient(self.parts(body).to_vec()).into_iter().chain([rest]));
                }
            }
        }
        let shared = shared_length(&lists);
        if shared == 0 {
            return Ok(None);
        }
        let mut rests = Vec::new();
        for list in &lists {
            rests.push(self.concat(&end.orient(list[shared..].to_vec()))?);
        }
        let parts = [&lists[0][..shared], &[self.union(&rests)?]].concat();
        self.concat(&end.orient(parts)).map(Some)
    }
}

fn shared_length(lists: &[Vec<Term>]) -> usize {
    let agree = |&(index, part): &(usize, &Term)| lists.iter().all(|list| list.get(index) == Some(part));
    lists[0].iter().enumerate().take_while(agree).count()
}
