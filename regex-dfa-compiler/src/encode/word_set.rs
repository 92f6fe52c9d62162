//! Building a perfect hash table for a finite language.

use alloc::vec;
use alloc::vec::Vec;

use super::byte_view::ByteView;
use crate::construction::sorted::sort_by_key;
use crate::construction::{CellsData, StateId};
use crate::shapes::WordSet;

/// Owns the data of a [`WordSet`].
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields mirror the view")]
pub struct WordSetData {
    pub fold_case: bool,
    pub multiplier: u64,
    pub displacements: CellsData,
    pub keys: Vec<u8>,
}

impl WordSetData {
    const MOST_WORDS: usize = 2000;

    /// The table for a language that is a list of words, rather than a product of classes.
    pub(crate) fn of_language(view: &ByteView) -> Option<Self> {
        view.lengths.most.filter(|&most| most <= WordSet::LONGEST)?;
        let automaton = &view.automaton;
        let class_of = |byte: u8| automaton.alphabet.class_of(byte.into());
        let fold_case = (b'a'..=b'z').all(|letter| class_of(letter) == class_of(letter.to_ascii_uppercase()));
        let most_words = Self::MOST_WORDS.min(automaton.state_count() * 4);
        let mut words = Vec::new();
        let mut unfinished = vec![(Vec::new(), automaton.start())];
        while let Some((word, state)) = unfinished.pop() {
            for byte in (0..=255_u8).filter(|byte| !(fold_case && byte.is_ascii_uppercase())) {
                match view.step(state, byte) {
                    StateId::DEAD => {}
                    target => unfinished.push(([&word, &[byte][..]].concat(), target)),
                }
            }
            words.extend(automaton.accepts(state).then_some(word));
            if words.len() + unfinished.len() > most_words {
                return None;
            }
        }
        Self::new(&words, fold_case).map(|(table, _)| table)
    }

    /// The table for distinct `words`, and the slot of each.
    #[must_use]
    pub fn new(words: &[Vec<u8>], fold_case: bool) -> Option<(Self, Vec<usize>)> {
        let key = |word: &Vec<u8>| {
            let bytes = word.iter().rev().fold(0, |bytes, &byte| bytes << 8 | u128::from(byte));
            WordSet::key(bytes, word.len(), fold_case)
        };
        let keys: Vec<u128> = words.iter().map(key).collect();
        let least_slots = (keys.len() + keys.len() / 8).next_power_of_two();
        multipliers().take(200).enumerate().find_map(|(attempt, multiplier)| {
            let slot_count = least_slots << (attempt / 50);
            let (displacements, slots) = place(&keys, multiplier, slot_count)?;
            // No word is 255 bytes long, so a free slot equals no key.
            let mut table = vec![0xFF; slot_count * 16];
            for (key, slot) in keys.iter().zip(&slots) {
                table[slot * 16..][..16].copy_from_slice(&key.to_le_bytes());
            }
            Some((
                Self { fold_case, multiplier, displacements: CellsData::new(&displacements), keys: table },
                slots,
            ))
        })
    }

    /// The borrowed form.
    #[inline(always)]
    #[must_use]
    pub fn view(&self) -> WordSet<'_> {
        WordSet {
            fold_case: self.fold_case,
            multiplier: self.multiplier,
            displacements: self.displacements.view(),
            keys: &self.keys,
        }
    }
}

/// Hash functions to try, the same in every build.
pub(crate) fn multipliers() -> impl Iterator<Item = u64> {
    const STEP: u64 = 0x9E37_79B9_7F4A_7C15;
    core::iter::successors(Some(STEP), |last| {
        Some(last.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(STEP))
    })
}

/// Displaces the fullest buckets first, while most slots are free.
fn place(keys: &[u128], multiplier: u64, slot_count: usize) -> Option<(Vec<u32>, Vec<usize>)> {
    let mut buckets = vec![Vec::new(); slot_count];
    for (index, &key) in keys.iter().enumerate() {
        let (bucket, slot) = WordSet::hash(key, multiplier);
        buckets[bucket % slot_count].push((index, slot % slot_count));
    }
    let mut order: Vec<usize> = (0..slot_count).collect();
    sort_by_key(&mut order, |&bucket| core::cmp::Reverse(buckets[bucket].len()));
    let (mut displacements, mut slots, mut taken) =
        (vec![0; slot_count], vec![0; keys.len()], vec![false; slot_count]);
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
