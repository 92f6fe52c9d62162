//! From positions to a DFA whose states are sets of positions.

use alloc::vec;
use alloc::vec::Vec;

use super::alphabet::Kinds;
use super::interner::Interner;
use super::positions::{Choice, Edge, PositionId, Positions, RuleId};
use super::{Alphabet, Automaton, Budget, ClassId, Exceeded, Label, StateId};
use regex_dfa_tables::context::Kind;

/// A member of a state: a position, and the kinds ahead for which it is really there. The kind
/// behind is known by the time a state is made.
#[derive(Clone, Copy)]
pub struct Item(pub u32);

impl Item {
    /// Its position.
    pub fn position(self) -> PositionId {
        PositionId(self.0 >> 8)
    }
}

/// Where matching can begin.
pub(crate) struct Start {
    pub behind: Kind,
    pub rules: Vec<RuleId>,
}

impl Start {
    pub(crate) fn first_rule(behind: Kind) -> Self {
        Self { behind, rules: vec![RuleId(0)] }
    }
}

/// The DFA before minimisation.
pub(crate) struct Subsets {
    /// Its labels index `accepts`.
    pub automaton: Automaton,
    /// The rules that end in a state, each with the kinds ahead for which it does.
    pub accepts: Vec<Vec<(RuleId, u8)>>,
    /// The [`Item`]s of each state.
    #[cfg_attr(
        not(any(test, feature = "toolkit")),
        expect(dead_code, reason = "only explanations look inside")
    )]
    pub states: Interner,
}

impl Subsets {
    /// The automaton that accepts where a rule can end at the end of the input.
    pub(crate) fn into_whole_input(self) -> Automaton {
        let mut automaton = self.automaton;
        for label in &mut automaton.labels {
            let accepts = self.accepts[label.index()].iter().any(|(_, ahead)| ahead & Kind::Edge.bit() != 0);
            *label = if accepts { Label::ACCEPT } else { Label::NONE };
        }
        automaton.alphabet.kinds.fill(Kinds::OTHER);
        automaton
    }
}

/// The alphabet of `positions`, and the classes of each set that they read.
pub(crate) fn classes(
    positions: &Positions,
    budget: &mut Budget,
) -> Result<(Alphabet, Vec<Vec<ClassId>>), Exceeded> {
    Alphabet::partition(
        positions.symbols,
        &positions.sets.iter().collect::<Vec<_>>(),
        positions.noticed_kinds,
        budget,
    )
}

/// Builds every state reachable from `entries`.
pub(crate) fn determinize(
    positions: &Positions,
    entries: &[Start],
    budget: &mut Budget,
) -> Result<Subsets, Exceeded> {
    let (alphabet, members) = classes(positions, budget)?;
    determinize_over(positions, alphabet, &members, entries, budget)
}

/// [`determinize`] for a known alphabet, and the classes of each set.
pub(crate) fn determinize_over(
    positions: &Positions,
    alphabet: Alphabet,
    members: &[Vec<ClassId>],
    entries: &[Start],
    budget: &mut Budget,
) -> Result<Subsets, Exceeded> {
    let mut states = Interner::new();
    states.intern(&[]);
    let mut gather = Gather::new(positions);
    let mut starts = Vec::new();
    for entry in entries {
        for rule in &entry.rules {
            budget.spend(positions.rules[rule.index()].firstpos.len() * 8)?;
            gather.add(&positions.rules[rule.index()].firstpos, entry.behind);
        }
        starts.push(StateId(states.intern(gather.finish()) as u32));
    }

    let mut outcomes = Interner::new();
    outcomes.intern(&[]);
    let (mut next, mut labels, mut ended) = (Vec::new(), Vec::new(), Vec::new());
    let mut readers = vec![Vec::new(); alphabet.len()];
    // Many moves have the same readers, and so the same target.
    let (mut moves, mut targets) = (Interner::new(), Vec::new());
    let (list, kinds, readers) = (&positions.list[..], &alphabet.kinds[..], &mut readers[..]);
    while labels.len() < states.len() {
        budget.spend(alphabet.len() * 2 + 20)?;
        budget.check_draft_states(states.len())?;
        ended.clear();
        for &item in states.get(labels.len()) {
            let position = list[Item(item).position().index()];
            let Some(set) = position.reads else {
                ended.push(position.rule.0 << 8 | item & 0xFF);
                continue;
            };
            let classes = &members[set.0][..];
            budget.spend(classes.len() * 2 + 2)?;
            for class in classes {
                if item >> kinds[class.0 as usize].ahead as u8 & 1 == 1 {
                    readers[class.0 as usize].push(item >> 8);
                }
            }
        }
        labels.push(Label(outcomes.intern(&ended) as u32));
        for (readers, kinds) in readers.iter_mut().zip(kinds) {
            if readers.is_empty() {
                next.push(StateId::DEAD);
                continue;
            }
            budget.spend(12)?;
            readers.push(kinds.behind as u32);
            let known = moves.intern(readers);
            readers.pop();
            if known == targets.len() {
                for &reader in readers.iter() {
                    let edges = &positions.follow[reader as usize];
                    budget.spend(edges.len() + 2)?;
                    gather.add(edges, kinds.behind);
                }
                let items = gather.finish();
                budget.spend(items.len() * 6 + 20)?;
                targets.push(StateId(states.intern(items) as u32));
            }
            next.push(targets[known]);
            readers.clear();
        }
    }

    let accepts = (0..outcomes.len())
        .map(|id| outcomes.get(id).iter().map(|&end| (RuleId(end >> 8), end as u8)).collect())
        .collect();
    Ok(Subsets { automaton: Automaton { alphabet, next, labels, starts }, accepts, states })
}

/// Collects edges into the canonical list of a state's items.
pub struct Gather<'a> {
    positions: &'a Positions,
    /// For each position, the kinds ahead that are collected already.
    seen: Vec<u8>,
    collected: Vec<u32>,
    items: Vec<u32>,
}

impl<'a> Gather<'a> {
    /// Nothing collected yet.
    pub fn new(positions: &'a Positions) -> Self {
        Self { positions, seen: vec![0; positions.list.len()], collected: Vec::new(), items: Vec::new() }
    }

    /// Collects the `edges` that can hold after `behind`.
    pub fn add(&mut self, edges: &[Edge], behind: Kind) {
        let (seen, mut index) = (&mut self.seen[..], 0);
        while index < edges.len() {
            let Edge { to, when, .. } = edges[index];
            let ahead = when.ahead(behind) & !seen[to.0 as usize];
            if ahead != 0 {
                seen[to.0 as usize] |= ahead;
                self.collected.push(to.0 << 8 | ahead as u32);
            }
            index += 1;
        }
    }

    /// The items of what has been collected, which is then forgotten.
    pub fn finish(&mut self) -> &[u32] {
        let (seen, list) = (&mut self.seen[..], &self.positions.list[..]);
        self.items.clear();
        let rule_of = |item: u32| list[(item >> 8) as usize].rule;
        let rules = &self.positions.rules;
        // Rules are collected in order, since every state lists them so.
        for same_rule in self.collected.chunk_by_mut(|a, b| rules.len() == 1 || rule_of(*a) == rule_of(*b)) {
            let is_ordered = rules[rule_of(same_rule[0]).index()].choice == Choice::Preferred;
            if !is_ordered {
                same_rule.sort_unstable();
            }
            let mut finished = 0;
            for &item in &*same_rule {
                let all_kinds = core::mem::take(&mut seen[(item >> 8) as usize]);
                let ahead = if is_ordered { item as u8 & !finished } else { all_kinds };
                if ahead != 0 {
                    self.items.push(item & !0xFF | ahead as u32);
                }
                if is_ordered && list[(item >> 8) as usize].reads.is_none() {
                    finished |= ahead;
                }
            }
        }
        self.collected.clear();

        // From here `seen` holds, for each family, the kinds that an earlier copy covers.
        let mut families = core::mem::take(&mut self.collected);
        self.items.retain_mut(|item| {
            let Some(family) = list[(*item >> 8) as usize].family else { return true };
            let covered = seen[family.index()];
            seen[family.index()] |= *item as u8;
            families.push(family.0);
            *item &= !(covered as u32);
            *item & 0xFF != 0
        });
        for family in families.drain(..) {
            seen[family as usize] = 0;
        }
        self.collected = families;
        &self.items
    }
}
