//! Threads as a position automaton, which the other constructions take.

use alloc::vec::Vec;

use regex_dfa_tables::context::{Condition, Kind};

use super::assertions::threads_of;
use super::lists::ListId;
use super::threads::{Step, ThreadId, Threads};
use crate::construction::positions::{PositionId, TagsId};
use crate::construction::{
    Budget, Choice, Classes, Edge, Exceeded, Expr, Limits, Positions, Root, RuleId, SymbolSet, Symbols,
    numbers,
};

/// Stands for the end marker, which must be the last position.
const MARKER: PositionId = PositionId(u32::MAX);

/// The positions for the whole inputs that `expr` matches.
pub(crate) fn whole_input(expr: &Expr, symbols: Symbols, budget: &mut Budget) -> Result<Positions, Exceeded> {
    let (classes, short) = Classes::of(expr, symbols, budget)?;
    let mut threads = threads_of(core::slice::from_ref(&short), &classes.alphabet, budget)?;
    let context = threads.lists.first_context();
    let entry = threads.entry(RuleId(0), context, budget)?;
    let ((mut positions, _), sets) =
        (build(&mut threads, &[entry], Choice::Any, u32::MAX, budget)?, classes.alphabet.sets());
    for set in &mut positions.sets {
        let ranges: Vec<_> = numbers(set).flat_map(|class| sets[class as usize].ranges()).copied().collect();
        budget.spend(ranges.len() * 40)?;
        *set = SymbolSet::new(ranges);
    }
    positions.symbols = symbols;
    Ok(positions)
}

/// A rule for each of the `entries`, with classes for symbols. A match reads on until its obligation is met.
/// Slots are numbered from `first_slot`, and those before it are dropped. With the positions comes the thread
/// that reads each.
pub(crate) fn search_positions(
    threads: &mut Threads,
    entries: &[ThreadId],
    first_slot: u32,
    budget: &mut Budget,
) -> Result<(Positions, Vec<ThreadId>), Exceeded> {
    build(threads, entries, Choice::Preferred, first_slot, budget)
}

fn build(
    threads: &mut Threads,
    entries: &[ThreadId],
    choice: Choice,
    first_slot: u32,
    budget: &mut Budget,
) -> Result<(Positions, Vec<ThreadId>), Exceeded> {
    let mut builder = Builder {
        threads,
        choice,
        first_slot,
        positions: Positions::new(Symbols::Bytes),
        readers: Vec::new(),
        sources: Vec::new(),
        targets: Vec::new(),
    };
    let roots = entries
        .iter()
        .map(|&entry| Ok(Root { firstpos: builder.edges(entry, budget)?, choice }))
        .collect::<Result<_, _>>()?;
    let mut done = 0;
    while let Some(&target) = builder.targets.get(done) {
        builder.positions.follow[done] = builder.edges(target, budget)?;
        done += 1;
    }
    let mut positions = builder.positions;
    let marker = positions.push(positions.end_marker());
    positions.rules = roots;
    let lists = positions.follow.iter_mut().chain(positions.rules.iter_mut().map(|root| &mut root.firstpos));
    lists.flatten().filter(|edge| edge.to == MARKER).for_each(|edge| edge.to = marker);
    Ok((positions, builder.sources))
}

struct Builder<'a, 'e> {
    threads: &'a mut Threads<'e>,
    choice: Choice,
    first_slot: u32,
    positions: Positions,
    /// For each thread that has been met, a position for each of its targets.
    readers: Vec<Option<Vec<PositionId>>>,
    /// The thread before each position, and that after it.
    sources: Vec<ThreadId>,
    targets: Vec<ThreadId>,
}

impl Builder<'_, '_> {
    fn edges(&mut self, start: ThreadId, budget: &mut Budget) -> Result<Vec<Edge>, Exceeded> {
        let (mut edges, at_end) = (Vec::new(), Condition::from_fn(|_, ahead| ahead == Kind::Edge));
        budget.spend(100)?;
        for (thread, slots) in self.threads.closure(&[start], budget)? {
            let mut slots: Vec<_> =
                slots.iter().filter_map(|slot| slot.checked_sub(self.first_slot)).collect();
            slots.sort_unstable();
            slots.dedup();
            let tags = TagsId(self.positions.tags.intern(&slots) as u32);
            if let Step::Accept(obligation) = self.threads.step(thread, budget)? {
                let is_settled = obligation == ListId::EMPTY || self.choice == Choice::Any;
                if self.threads.may_end(obligation) {
                    edges.push(Edge {
                        to: MARKER,
                        when: if is_settled { Condition::ALWAYS } else { at_end },
                        tags,
                    });
                }
                if is_settled {
                    continue;
                }
            }
            let readers = self.readers(thread, budget)?;
            budget.spend(20 + 4 * readers.len())?;
            edges.extend(readers.iter().map(|&to| Edge { to, when: Condition::ALWAYS, tags }));
        }
        Ok(edges)
    }

    fn readers(&mut self, thread: ThreadId, budget: &mut Budget) -> Result<&[PositionId], Exceeded> {
        self.readers.resize(self.threads.count(), None);
        if self.readers[thread.0 as usize].is_none() {
            let mut readers = Vec::new();
            for (target, classes) in self.threads.branches(thread, budget)? {
                if self.targets.len() > Limits::POSITIONS {
                    return Err(Exceeded::Positions);
                }
                let position = self.positions.reading(&classes);
                readers.push(self.positions.push(position));
                self.sources.push(thread);
                self.targets.push(target);
            }
            self.readers[thread.0 as usize] = Some(readers);
        }
        Ok(self.readers[thread.0 as usize].as_deref().unwrap_or_default())
    }
}
