//! The tagged DFA, which finds groups in the same pass as the match.
//!
//! A state lists its threads in order of preference. Each has a register for every slot, and the
//! tags on the edge that led to it, which are written only once it reads a symbol: so a loop does
//! not keep writing its end. A slot's registers are numbered by first use, which keeps the states
//! few, and gives a one-pass pattern a single register for each slot.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::context::Kind;
use regex_dfa_tables::search::{AnchoredDfa, TaggedDfa};

use crate::construction::Classes;
use crate::construction::{
    Automaton, Budget, Choice, Edge, Exceeded, Expr, Interner, Label, Positions, StateId, Symbols,
};
use crate::encode::Arena;

/// Registers live on the stack during a search.
const MOST_REGISTERS: usize = 256;
/// Going back further than so many symbols takes longer than writing a register.
const MOST_LAG: usize = 4;
/// In place of a version: the slot takes the current offset, or its old value no longer matters.
const NOW: u32 = u32::MAX;
const OFFSET_REGISTER: u32 = 0;
const SPARE_REGISTER: u32 = 1;

pub(super) struct Tagged {
    pub automaton: Automaton,
    /// For each transition, where its list is in `lists`; 0 for none.
    pub moves: Vec<u32>,
    /// For each state, if any position waits.
    pub waiting: Vec<Waiting>,
    finals: Vec<u32>,
    lists: Vec<u32>,
    registers: usize,
}

/// The first threads of a state, as far as they only wait for an obligation.
pub(super) struct Waiting {
    /// For each, the row of its obligation and where the list of its registers is.
    pub threads: Vec<(u32, u32)>,
    /// Whether the state has no others.
    pub are_all: bool,
}

impl Tagged {
    /// If all that the move in `cell` does is to put the offset in up to two registers, a byte for each.
    pub(super) fn stamps(&self, cell: usize) -> Option<u32> {
        let list = self.moves[cell] as usize;
        match self.lists.get(list + 1..list + 1 + 2 * self.lists[list] as usize) {
            _ if list == 0 => Some(0),
            Some(&[first, 0]) => Some(first),
            Some(&[first, 0, second, 0]) => Some(first | second << 8),
            _ => None,
        }
    }

    /// How many symbols before a match is reported its `slot` was written, if that is a fixed few. A match that
    /// needs the end of the haystack does not count.
    pub(super) fn lag(&self, slot: usize) -> Option<usize> {
        let (automaton, classes) = (&self.automaton, self.automaton.alphabet.len());
        let register_in = |(label, finals): (&Label, &[u32])| {
            let is_final = label.0 >> Kind::Other as u32 & 1 == 1;
            is_final.then(|| self.lists[finals[Kind::Other as usize] as usize + slot])
        };
        // For each state that is `lag` moves before a match, the register that holds the slot.
        let mut registers: Vec<_> =
            automaton.labels.iter().zip(self.finals.chunks(Kind::ALL.len())).map(register_in).collect();
        for lag in 0..=MOST_LAG {
            if registers.contains(&Some(OFFSET_REGISTER)) {
                return registers
                    .iter()
                    .flatten()
                    .all(|&register| register == OFFSET_REGISTER)
                    .then_some(lag);
            }
            let mut earlier = vec![None; registers.len()];
            for (cell, target) in automaton.next.iter().enumerate() {
                let Some(register) = registers[target.index()] else { continue };
                let source = self.source(cell, register);
                (*earlier[cell / classes].get_or_insert(source) == source).then_some(())?;
            }
            registers = earlier;
        }
        None
    }

    /// Where the move in `cell` takes the value of `register` from.
    fn source(&self, cell: usize, register: u32) -> u32 {
        let list = self.moves[cell] as usize;
        let copies = self.lists[list + 1..][..2 * self.lists[list] as usize].as_chunks().0;
        copies
            .iter()
            .rfold(register, |register, &[target, source]| if target == register { source } else { register })
    }

    /// `dfa` has its states. It finds so many `groups`, and with `reads_on` the match too.
    pub(super) fn encode<'a>(
        &self,
        dfa: AnchoredDfa<'a>,
        groups: usize,
        reads_on: bool,
        arena: &'a Arena,
    ) -> &'a TaggedDfa<'a> {
        let cells = (0..self.moves.len())
            .map(|cell| self.stamps(cell).unwrap_or(self.moves[cell]))
            .collect::<Vec<_>>();
        let rows = cells.chunks(self.automaton.alphabet.len()).flat_map(|row| row.iter().chain(&[0]));
        let narrow = |values: &mut dyn Iterator<Item = &u32>| {
            arena.list(&values.flat_map(|&value| (value as u16).to_le_bytes()).collect::<Vec<_>>())
        };
        arena.one(TaggedDfa {
            dfa,
            groups,
            reads_on,
            moves: narrow(&mut { rows }),
            finals: arena.cells(&self.finals),
            lists: narrow(&mut self.lists.iter()),
            registers: self.registers,
        })
    }
}

pub(super) fn build(
    expr: &Expr,
    classes: &Classes,
    slots: usize,
    most_cells: usize,
    budget: &mut Budget,
) -> Result<Tagged, Exceeded> {
    let positions = Positions::of(expr, Symbols::Bytes, Choice::Preferred, budget)?;
    determinize(&positions, &Kind::ALL, &[], classes, slots, most_cells, budget)
}

/// It has a start for each rule of `positions` after each of the `kinds`. `awaited` is empty, or has for each
/// position the row of the obligation that it waits for, or 0.
pub(super) fn determinize(
    positions: &Positions,
    kinds: &[Kind],
    awaited: &[u32],
    classes: &Classes,
    slots: usize,
    most_cells: usize,
    budget: &mut Budget,
) -> Result<Tagged, Exceeded> {
    let (alphabet, members) = (classes.alphabet.clone(), Classes::members(positions));
    let seen = vec![0; positions.list.len()];
    let mut builder = Builder {
        positions,
        slots,
        seen,
        states: Interner::new(),
        registers: Interner::new(),
        lists: vec![0],
        known_lists: Interner::new(),
        list_starts: Vec::new(),
    };
    builder.states.intern(&[]);
    let unset = vec![0; slots];
    let mut starts = Vec::new();
    for (root, &behind) in positions.rules.iter().flat_map(|root| kinds.iter().map(move |kind| (root, kind)))
    {
        starts.push(builder.state(&[(&root.firstpos, &unset)], behind, budget)?.0);
    }

    let (mut next, mut labels, mut moves, mut finals) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut waiting = Vec::new();
    while labels.len() < builder.states.len() {
        budget.check_states(builder.states.len() - 1)?;
        budget.spend(alphabet.len() * 10)?;
        let state = builder.states.get(labels.len()).to_vec();
        if !awaited.is_empty() {
            waiting.push(builder.waiting(&state, awaited));
        }
        let (mut label, mut state_finals) = (0, [0; Kind::ALL.len()]);
        let mut readers = vec![Vec::new(); alphabet.len()];
        for thread in state.chunks(1 + slots) {
            let (position, ahead, versions) = ((thread[0] >> 8) as usize, thread[0] as u8, &thread[1..]);
            if let Some(set) = positions.list[position].reads {
                budget.spend(members[set.0].len() * 4)?;
                for class in members[set.0]
                    .iter()
                    .filter(|class| ahead & alphabet.kinds[class.index()].ahead.bit() != 0)
                {
                    readers[class.index()].push((&positions.follow[position][..], versions));
                }
                continue;
            }
            let list = builder.final_list(versions);
            label |= u32::from(ahead);
            Kind::ALL
                .iter()
                .filter(|kind| ahead & kind.bit() != 0)
                .for_each(|&kind| state_finals[kind as usize] = list);
        }
        for (readers, kinds) in readers.iter().zip(&alphabet.kinds) {
            if readers.is_empty() {
                next.push(StateId::DEAD);
                moves.push(0);
                continue;
            }
            let (target, copies) = builder.state(readers, kinds.behind, budget)?;
            next.push(target);
            moves.push(builder.move_list(copies));
        }
        if builder.registers.len() + 2 > MOST_REGISTERS
            || builder.lists.len() > u16::MAX.into()
            || next.len() > most_cells
        {
            return Err(Exceeded::Table);
        }
        labels.push(Label(label));
        finals.extend(state_finals);
    }

    Ok(Tagged {
        automaton: Automaton { alphabet, next, labels, starts },
        moves,
        waiting,
        finals,
        registers: builder.registers.len() + 2,
        lists: builder.lists,
    })
}

struct Builder<'a> {
    positions: &'a Positions,
    slots: usize,
    seen: Vec<u8>,
    /// Each thread is its position and kinds ahead, and then the version of each slot.
    states: Interner,
    /// A slot and its version for each.
    registers: Interner,
    lists: Vec<u32>,
    known_lists: Interner,
    /// Where each known list is in `lists`.
    list_starts: Vec<u32>,
}

/// A target register and its source.
type Copy = (u32, u32);

impl Builder<'_> {
    fn register(&mut self, slot: usize, version: u32) -> u32 {
        if version == NOW {
            OFFSET_REGISTER
        } else {
            self.registers.intern(&[slot as u32, version]) as u32 + 2
        }
    }

    fn list(&mut self, list: Vec<u32>) -> u32 {
        let id = self.known_lists.intern(&list);
        if id == self.list_starts.len() {
            self.list_starts.push(self.lists.len() as u32);
            self.lists.extend(list);
        }
        self.list_starts[id]
    }

    /// The list of the register for each slot of a thread.
    fn final_list(&mut self, versions: &[u32]) -> u32 {
        let sources =
            versions.iter().enumerate().map(|(slot, &version)| self.register(slot, version)).collect();
        self.list(sources)
    }

    /// A search asks for these only before the end of the haystack, so a match that needs that is left out.
    fn waiting(&mut self, state: &[u32], awaited: &[u32]) -> Waiting {
        let mut threads = Vec::new();
        for thread in state.chunks(1 + self.slots).filter(|thread| thread[0] as u8 != Kind::Edge.bit()) {
            let Some(&row @ 1..) = awaited.get((thread[0] >> 8) as usize) else {
                return Waiting { threads, are_all: false };
            };
            threads.push((row, self.final_list(&thread[1..])));
            threads.dedup();
        }
        Waiting { threads, are_all: true }
    }

    /// The state after `readers`, each with its edges and versions, and the copies that lead there.
    fn state(
        &mut self,
        readers: &[(&[Edge], &[u32])],
        behind: Kind,
        budget: &mut Budget,
    ) -> Result<(StateId, Vec<Copy>), Exceeded> {
        let (mut threads, mut copies, mut finished) = (Vec::new(), Vec::new(), 0);
        let mut sources = vec![Vec::new(); if readers.is_empty() { 0 } else { self.slots }];
        for &(edges, versions) in readers {
            budget.spend(edges.len() * 2)?;
            for edge in edges {
                let ahead = edge.when.ahead(behind) & !self.seen[edge.to.index()] & !finished;
                if ahead == 0 {
                    continue;
                }
                budget.spend(10 + self.slots * (8 + threads.len() / (self.slots + 1) / 8))?;
                self.seen[edge.to.index()] |= ahead;
                if self.positions.list[edge.to.index()].reads.is_none() {
                    finished |= ahead;
                }
                threads.push(edge.to.0 << 8 | u32::from(ahead));
                let tags = self.positions.tags.get(edge.tags.0 as usize);
                for (slot, &old) in versions.iter().enumerate() {
                    if tags.binary_search(&(slot as u32)).is_ok() {
                        threads.push(NOW);
                        continue;
                    }
                    let version =
                        sources[slot].iter().position(|&source| source == old).unwrap_or_else(|| {
                            sources[slot].push(old);
                            sources[slot].len() - 1
                        });
                    threads.push(version as u32);
                }
            }
        }
        for thread in threads.chunks(1 + self.slots) {
            self.seen[(thread[0] >> 8) as usize] = 0;
        }
        for (slot, sources) in sources.iter().enumerate() {
            for (version, &old) in (0..).zip(sources).filter(|(version, old)| version != *old) {
                copies.push((self.register(slot, version), self.register(slot, old)));
            }
        }
        Ok((StateId(self.states.intern(&threads) as u32), copies))
    }

    /// Orders simultaneous copies so that none overwrites a source that is still needed.
    fn move_list(&mut self, mut copies: Vec<Copy>) -> u32 {
        let mut list = vec![0];
        while let Some(&(first_target, _)) = copies.first() {
            let free =
                copies.iter().position(|(target, _)| copies.iter().all(|(_, source)| source != target));
            let (target, source) = match free {
                Some(index) => copies.remove(index),
                None => {
                    copies
                        .iter_mut()
                        .filter(|copy| copy.1 == first_target)
                        .for_each(|copy| copy.1 = SPARE_REGISTER);
                    (SPARE_REGISTER, first_target)
                }
            };
            list[0] += 1;
            list.extend([target, source]);
        }
        if list[0] == 0 { 0 } else { self.list(list) }
    }
}
