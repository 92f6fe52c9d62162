//! A position automaton as tables.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::automaton::{MOST_POSITIONS, PositionTable};
use regex_dfa_tables::context::Condition;
use regex_dfa_tables::dfa::{ClassRange, PositionSets};

use super::{Arena, class_ranges, classifier, neighbours};
use crate::construction::{Alphabet, Budget, Edge, Exceeded, Positions, classes};
use crate::sorted::SortedMap;

/// The table of the one rule of `positions`.
///
/// # Errors
///
/// If the budget runs out.
pub fn position_table<'a>(
    positions: &Positions,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<PositionTable<'a>, Exceeded> {
    Ok(with_edges(positions, &edge_lists(positions), budget, arena)?.0)
}

/// The same rule laid out for sets, and the ranges for its error messages.
pub(crate) fn position_sets<'a>(
    positions: &Positions,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<(PositionSets<'a>, &'a [ClassRange]), Exceeded> {
    let mut lists = edge_lists(positions);
    let count = lists.len();
    if count > MOST_POSITIONS {
        return Err(Exceeded::FallbackPositions);
    }
    let shifts = lists.iter_mut().enumerate().filter_map(|(index, edges)| {
        let before = edges.len();
        edges.retain(|edge| edge.to.index() != index + 1 || edge.when != Condition::ALWAYS);
        (edges.len() < before).then_some(index)
    });
    let shifts = bit_set(count, shifts);
    let mut same_until = Vec::new();
    for same in lists.chunk_by(|a, b| a == b) {
        same_until.resize(same_until.len() + same.len(), (same_until.len() + same.len()) as u32);
    }
    let (table, alphabet) = with_edges(positions, &lists, budget, arena)?;
    let sets = PositionSets {
        table,
        shifts: arena.list(&shifts),
        others: arena.list(&bit_set(count, (0..count).filter(|&index| !lists[index].is_empty()))),
        same_until: arena.cells(&same_until),
    };
    Ok((sets, class_ranges(&alphabet, arena)))
}

fn with_edges<'a>(
    positions: &Positions,
    lists: &[Vec<Edge>],
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<(PositionTable<'a>, Alphabet), Exceeded> {
    let (alphabet, members) = classes(positions, budget)?;
    let row = lists.len().div_ceil(64) * 8;
    budget.spend(row * alphabet.len() + lists.iter().map(|edges| edges.len() * 30).sum::<usize>())?;
    let mut readers = vec![0; row * alphabet.len()];
    for (index, position) in positions
        .list
        .iter()
        .enumerate()
        .zip(useful(positions))
        .filter_map(|(one, is_useful)| is_useful.then_some(one))
    {
        let classes = position.reads.map_or(&[][..], |set| &members[set.0]);
        budget.spend(classes.len())?;
        classes.iter().for_each(|class| readers[class.index() * row + index / 8] |= 1 << (index % 8));
    }
    let (mut bounds, mut edges, mut conditions, mut numbers) =
        (vec![0], Vec::new(), Vec::new(), SortedMap::default());
    for list in lists {
        for edge in list {
            let number = *numbers.get_or_add(edge.when, || {
                conditions.extend(edge.when.0.to_le_bytes());
                conditions.len() as u32 / 8 - 1
            });
            edges.extend([edge.to.0, number]);
        }
        bounds.push(edges.len() as u32 / 2);
    }
    let table = PositionTable {
        classifier: classifier(&alphabet, arena),
        neighbours: neighbours(&alphabet, arena),
        readers: arena.list(&readers),
        bounds: arena.cells(&bounds),
        edges: arena.cells(&edges),
        conditions: arena.list(&conditions),
    };
    Ok((table, alphabet))
}

/// The edges of each position, with those from the start in the end marker's place.
fn edge_lists(positions: &Positions) -> Vec<Vec<Edge>> {
    let mut lists = positions.follow.clone();
    lists.pop();
    lists.push(positions.rules[0].firstpos.clone());
    lists
}

fn bit_set(len: usize, members: impl Iterator<Item = usize>) -> Vec<u8> {
    let mut bytes = vec![0; len.div_ceil(64) * 8];
    members.for_each(|member| bytes[member / 8] |= 1 << (member % 8));
    bytes
}

/// Whether each position can be on a way to the end marker, if its assertions hold.
fn useful(positions: &Positions) -> Vec<bool> {
    let sets = &positions.sets;
    let mut sources = vec![Vec::new(); positions.list.len()];
    for (source, edges) in positions.follow.iter().enumerate() {
        if positions.list[source].reads.is_some_and(|set| !sets[set.0].ranges().is_empty()) {
            edges.iter().for_each(|edge| sources[edge.to.index()].push(source));
        }
    }
    let (mut useful, mut pending) = (vec![false; sources.len()], vec![sources.len() - 1]);
    while let Some(position) = pending.pop() {
        if !core::mem::replace(&mut useful[position], true) {
            pending.extend(&sources[position]);
        }
    }
    useful
}
