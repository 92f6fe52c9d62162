//! Hopcroft's partition refinement.

use alloc::vec;
use alloc::vec::Vec;

use super::{Automaton, Budget, Exceeded};

impl Automaton {
    /// The equivalent automaton with the fewest states and classes, numbered breadth first.
    ///
    /// # Errors
    ///
    /// If the budget runs out, or there are still too many states.
    pub fn minimized(&self, budget: &mut Budget) -> Result<Self, Exceeded> {
        let minimal = self.with_fewest_states(budget)?;
        budget.spend(minimal.next.len() * 4)?;
        Ok(minimal.with_merged_classes())
    }

    /// [`minimized`](Self::minimized), but with the classes as they are.
    pub(crate) fn with_fewest_states(&self, budget: &mut Budget) -> Result<Self, Exceeded> {
        let minimal = self.quotient_by_language(budget)?;
        budget.check_states(minimal.state_count() - 1)?;
        Ok(minimal)
    }

    /// The same for a part of a larger construction, to which `max_states` does not apply.
    pub(super) fn quotient_by_language(&self, budget: &mut Budget) -> Result<Self, Exceeded> {
        Ok(self.quotient(&blocks(self, budget)?).0)
    }
}

/// For each state, the number of its block of equivalent states.
///
/// The dead state is in the partition, but its block is never a splitter: stability against all
/// other blocks implies stability against it. So moves to the dead state, most of a typical table,
/// cost nothing.
pub(crate) fn blocks(automaton: &Automaton, budget: &mut Budget) -> Result<Vec<u32>, Exceeded> {
    let classes = automaton.alphabet.len();
    budget.spend(automaton.next.len() + automaton.state_count() * 30)?;
    let mut incoming = vec![Vec::new(); automaton.state_count()];
    let (table, mut cell) = (&automaton.next[..], 0);
    while cell < table.len() {
        if table[cell].0 != 0 {
            incoming[table[cell].index()].push(((cell / classes) as u32, (cell % classes) as u32));
        }
        cell += 1;
    }

    let mut partition = Partition::by_label(automaton);
    let mut sources = vec![Vec::new(); classes];
    let mut used_classes = Vec::new();
    while let Some(splitter) = partition.splitters.pop() {
        let block = &mut partition.blocks[splitter];
        block.is_splitter = false;
        for &state in &partition.order[block.start..block.end] {
            let moves = &incoming[state as usize];
            budget.spend(moves.len() * 6 + 2)?;
            for &(source, class) in moves {
                let sources = &mut sources[class as usize];
                if sources.is_empty() {
                    used_classes.push(class);
                }
                sources.push(source);
            }
        }
        while let Some(class) = used_classes.pop() {
            partition.split(&sources[class as usize]);
            sources[class as usize].clear();
        }
    }
    Ok(partition.block_of)
}

/// A slice of [`Partition::order`], whose first `marked` states are about to leave it.
#[derive(Clone, Copy)]
struct Block {
    start: usize,
    end: usize,
    marked: usize,
    is_splitter: bool,
}

/// Block 0 holds the dead state, which is never marked and so never leaves.
struct Partition {
    order: Vec<u32>,
    place: Vec<u32>,
    block_of: Vec<u32>,
    blocks: Vec<Block>,
    splitters: Vec<usize>,
    touched: Vec<usize>,
}

impl Partition {
    fn by_label(automaton: &Automaton) -> Self {
        let count = automaton.state_count();
        let mut partition = Self {
            order: (0..count as u32).collect(),
            place: (0..count as u32).collect(),
            block_of: vec![0; count],
            blocks: vec![Block { start: 0, end: count, marked: 0, is_splitter: false }],
            splitters: Vec::new(),
            touched: Vec::new(),
        };
        let mut by_label = vec![Vec::new(); automaton.labels.iter().max().map_or(1, |most| most.index() + 1)];
        for (state, label) in automaton.labels.iter().enumerate() {
            by_label[label.index()].push(state as u32);
        }
        for states in &by_label[1..] {
            partition.split(states);
        }
        partition
    }

    /// Parts `states`, which are distinct, from the other states of their blocks.
    fn split(&mut self, states: &[u32]) {
        let (order, place, block_of) = (&mut self.order[..], &mut self.place[..], &mut self.block_of[..]);
        let blocks = &mut self.blocks[..];
        for &state in states {
            let id = block_of[state as usize] as usize;
            let (from, to) = (place[state as usize], blocks[id].start + blocks[id].marked);
            if blocks[id].marked == 0 {
                self.touched.push(id);
            }
            blocks[id].marked += 1;
            let displaced = order[to];
            (order[to], order[from as usize]) = (state, displaced);
            (place[displaced as usize], place[state as usize]) = (from, to as u32);
        }
        while let Some(id) = self.touched.pop() {
            let new_id = self.blocks.len();
            let old = &mut self.blocks[id];
            let (start, end) = (old.start, old.start + old.marked);
            old.marked = 0;
            if end == old.end {
                continue;
            }
            old.start = end;
            // Either half will do as a splitter if the whole is not waiting to be one.
            let splits_by_new = id == 0 || old.is_splitter || end - start <= old.end - end;
            old.is_splitter |= !splits_by_new;
            self.splitters.push(if splits_by_new { new_id } else { id });
            self.blocks.push(Block { start, end, marked: 0, is_splitter: splits_by_new });
            for &state in &order[start..end] {
                block_of[state as usize] = new_id as u32;
            }
        }
    }
}
