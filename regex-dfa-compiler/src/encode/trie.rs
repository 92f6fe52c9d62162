//! Maps from code points, which lean on the shared table of categories where they can.

use alloc::vec::Vec;

use regex_dfa_tables::automaton::{Categories, Trie};

use super::Arena;
use crate::construction::{Interner, SymbolSet};

/// A map with fewer runs is small by itself.
const FEWEST_SHARING_RUNS: usize = 100;

/// The map in which each of the sorted `runs` lasts until the next one starts. Symbols before the first
/// run are never looked up.
pub(super) fn trie<'a>(runs: &[(u32, u32)], arena: &'a Arena) -> Trie<'a> {
    match (runs.len() >= FEWEST_SHARING_RUNS).then(|| beside_categories(runs)) {
        Some((classes, own)) if own.len() < runs.len() / 2 => {
            Trie { categories: Some(Categories::new(classes)), ..own_trie(&own, arena) }
        }
        _ => own_trie(runs, arena),
    }
}

/// The commonest value in each category, and the runs that say where that is wrong.
fn beside_categories(runs: &[(u32, u32)]) -> ([u32; 4], Vec<(u32, u32)>) {
    let shared = Categories::RUNS.as_chunks::<4>().0;
    let (mut pieces, mut own, mut other, mut start) = (Vec::new(), 0, 0, runs[0].0.max(0x80));
    let mut votes = [const { Vec::new() }; 4];
    while start != u32::MAX {
        while own + 1 < runs.len() && runs[own + 1].0 <= start {
            own += 1;
        }
        while other + 1 < shared.len() && u32::from_le_bytes(shared[other + 1]) / 4 <= start {
            other += 1;
        }
        let (category, value) = (usize::from(shared[other][0] % 4), runs[own].1);
        pieces.push((start, category, value));
        let votes = &mut votes[category];
        if votes.len() <= value as usize {
            votes.resize(value as usize + 1, 0);
        }
        votes[value as usize] += 1;
        let next_shared =
            if other + 1 < shared.len() { u32::from_le_bytes(shared[other + 1]) / 4 } else { u32::MAX };
        start = if own + 1 < runs.len() { next_shared.min(runs[own + 1].0) } else { next_shared };
    }
    let classes =
        votes.map(|votes: Vec<u32>| (0..votes.len()).max_by_key(|&value| votes[value]).unwrap_or(0) as u32);
    let mut differences: Vec<(u32, u32)> = Vec::new();
    for (start, category, value) in pieces {
        let value = if classes[category] == value { 0 } else { value + 1 };
        if differences.is_empty() || differences[differences.len() - 1].1 != value {
            differences.push((start, value));
        }
    }
    (classes, differences)
}

fn own_trie<'a>(runs: &[(u32, u32)], arena: &'a Arena) -> Trie<'a> {
    let (last_start, rest) = runs[runs.len() - 1];
    let (mut leaves, mut middles, mut top) = (Interner::new(), Interner::new(), Vec::new());
    let mut run = 0;
    let end_of = |run: usize| runs.get(run + 1).map_or(u32::MAX, |next| next.0);
    let mut uniform = None;
    while runs.len() > 1 && (top.len() as u32) << 12 < last_start {
        let mut middle = [0; 64];
        for (block, leaf_id) in middle.iter_mut().enumerate() {
            let start = (top.len() * 4096 + block * 64) as u32;
            while end_of(run) <= start {
                run += 1;
            }
            if let Some((_, id)) = uniform.filter(|&(known, _)| known == run && end_of(run) >= start + 64) {
                *leaf_id = id;
                continue;
            }
            let first_run = run;
            let leaf: [u32; 64] = core::array::from_fn(|offset| {
                run += usize::from(end_of(run) <= start + offset as u32);
                runs[run].1
            });
            *leaf_id = leaves.intern(&leaf) as u32;
            uniform = (run == first_run).then_some((run, *leaf_id));
        }
        top.push(middles.intern(&middle) as u32);
    }
    let flat = |blocks: Interner| {
        arena.cells(&(0..blocks.len()).map(|id| blocks.get(id)).collect::<Vec<_>>().concat())
    };
    Trie {
        top: arena.cells(&top),
        middle: flat(middles),
        leaves: flat(leaves),
        rest: rest as usize,
        categories: None,
    }
}

/// The map to 1 for the symbols of `set` and to 0 for the others.
pub(super) fn trie_of_set<'a>(set: &SymbolSet, arena: &'a Arena) -> Trie<'a> {
    let runs = set.ranges().iter().flat_map(|&(first, last)| [(first, 1), (last + 1, 0)]);
    trie(&core::iter::once((0, 0)).chain(runs).collect::<Vec<_>>(), arena)
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;
    use crate::construction::{Budget, Expr, Haystack, Symbols, parse};

    fn set(pattern: &str) -> SymbolSet {
        let budget = &mut Budget::default();
        match Expr::from_hir(&parse(pattern, Haystack::Text, budget).unwrap(), Symbols::Chars, budget)
            .unwrap()
        {
            Expr::Set(set) => set,
            other => panic!("{other:?} is no class"),
        }
    }

    /// Run it with `--ignored` when regex-syntax has a new Unicode.
    #[test]
    #[ignore = "it writes to the sources"]
    fn write_the_categories() {
        let sets = [r"\s", r"\d", r"\w"].map(set);
        let category =
            |char| sets.iter().position(|set| set.contains(char)).map_or(0, |index| index as u32 + 1);
        let (mut leaves, mut table, mut runs) = (Interner::new(), Vec::new(), Vec::new());
        for block in (0..Categories::COVERED).step_by(128) {
            let byte =
                |index| (0..4).map(|place| category(block + index as u32 * 4 + place) << (place * 2)).sum();
            table.push(u8::try_from(leaves.intern(&core::array::from_fn::<_, 32, _>(byte))).unwrap());
        }
        table.extend((0..leaves.len()).flat_map(|leaf| leaves.get(leaf)).map(|&byte| byte as u8));
        for char in (0..=0x10_FFFF).filter(|&char| char == 0 || category(char) != category(char - 1)) {
            runs.extend((char * 4 + category(char)).to_le_bytes());
        }
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../regex-dfa-tables/src/automaton/");
        std::fs::write(std::format!("{folder}categories.bin"), table).unwrap();
        std::fs::write(std::format!("{folder}category_runs.bin"), runs).unwrap();
    }

    #[test]
    fn every_code_point_gets_its_value() {
        let arena = Arena::default();
        for (pattern, shares) in [(r"\w", true), (r"[\w€💩--é]", true), (r"\D", true), (r"\p{Greek}", false)]
        {
            let set = set(pattern);
            let trie = trie_of_set(&set, &arena);
            assert_eq!(trie.categories.is_some(), shares, "{pattern}");
            let wrong = ('\u{80}'..=char::MAX)
                .map(u32::from)
                .find(|&char| (trie.get(char) == 1) != set.contains(char));
            assert_eq!(wrong, None, "{pattern}");
        }
    }
}
