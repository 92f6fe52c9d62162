//! Building a perfect hash table of words.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::WordSet;
use regex_dfa_tables::automaton::Cells;

use super::Arena;
use crate::sorted::sort_by_key;

/// The table for distinct `words`.
pub(crate) fn word_set<'a>(words: &[Vec<u8>], fold_case: bool, arena: &'a Arena) -> Option<WordSet<'a>> {
    let lengths = || words.iter().map(Vec::len).filter(|&len| len > 0);
    let empty = WordSet {
        has_empty: words.iter().any(Vec::is_empty),
        shortest: lengths().min().unwrap_or(1),
        longest: lengths().max().unwrap_or(0),
        fold_case,
        multiplier: 0,
        displacements: Cells::U8(&[]),
        keys: &[],
    };
    let keys: Vec<u128> = words.iter().filter_map(|word| empty.key(word)).collect();
    let least_slots = (keys.len() + keys.len() / 8).next_power_of_two();
    multipliers().take(200).enumerate().find_map(|(attempt, multiplier)| {
        let slot_count = least_slots << (attempt / 50);
        let hashes: Vec<_> = keys.iter().map(|&key| WordSet::hash(key, multiplier)).collect();
        let (displacements, slots) = displace(&hashes, slot_count, slot_count)?;
        // No word is 255 bytes long, so a free slot equals no key.
        let mut table = vec![0xFF; slot_count * 16];
        for (key, slot) in keys.iter().zip(&slots) {
            table[slot * 16..][..16].copy_from_slice(&key.to_le_bytes());
        }
        Some(WordSet {
            multiplier,
            displacements: arena.cells(&displacements),
            keys: arena.list(&table),
            ..empty
        })
    })
}

/// Hash functions to try, the same in every build.
pub(crate) fn multipliers() -> impl Iterator<Item = u64> {
    const STEP: u64 = 0x9E37_79B9_7F4A_7C15;
    core::iter::successors(Some(STEP), |last| {
        Some(last.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(STEP))
    })
}

/// Each bucket's displacement and each key's slot, given each key's bucket and its slot before displacement.
/// The fullest buckets go first, while most slots are free.
pub(crate) fn displace(
    hashes: &[(usize, usize)],
    bucket_count: usize,
    slot_count: usize,
) -> Option<(Vec<u32>, Vec<usize>)> {
    let mut buckets = vec![Vec::new(); bucket_count];
    for (index, &(bucket, slot)) in hashes.iter().enumerate() {
        buckets[bucket % bucket_count].push((index, slot % slot_count));
    }
    let mut order: Vec<usize> = (0..bucket_count).collect();
    sort_by_key(&mut order, |&bucket| core::cmp::Reverse(buckets[bucket].len()));
    let (mut displacements, mut slots, mut taken) =
        (vec![0; bucket_count], vec![0; hashes.len()], vec![false; slot_count]);
    for bucket in order {
        let members = &buckets[bucket];
        let displacement =
            (0..slot_count).find(|shift| members.iter().all(|(_, slot)| !taken[slot ^ shift]))?;
        for &(index, slot) in members {
            slots[index] = slot ^ displacement;
            if core::mem::replace(&mut taken[slot ^ displacement], true) {
                return None;
            }
        }
        displacements[bucket] = displacement as u32;
    }
    Some((displacements, slots))
}
