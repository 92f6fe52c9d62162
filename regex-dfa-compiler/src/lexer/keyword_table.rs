//! The hash table for keywords.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::lexer::Keywords;

use super::ActionId;
use crate::encode::{Arena, displace, multipliers};
use crate::sorted::SortedMap;

/// The most slots to spend on a table that needs no displacements, and so one load less.
const MOST_DIRECT_SLOTS: usize = 512;

/// The table for the keywords of one general rule.
#[derive(Clone, Debug)]
pub struct KeywordTable<'a> {
    /// The table.
    pub table: Keywords<'a>,
    /// The action of the general rule.
    pub host: ActionId,
    /// What the table holds.
    pub keywords: Vec<Keyword>,
}

/// With `fold_case`, its letters are capitals.
pub(super) type Keyword = (Vec<u8>, ActionId);

impl<'a> KeywordTable<'a> {
    /// The table for `keywords`, which fall back to the action `host`.
    pub(super) fn new(
        keywords: Vec<Keyword>,
        host: ActionId,
        fold_case: bool,
        arena: &'a Arena,
    ) -> Option<Self> {
        Some(Self { table: hashed(&keywords, fold_case, arena)?, host, keywords })
    }

    /// What a look-up of `word` gives.
    pub(super) fn action_of(&self, word: &[u8]) -> ActionId {
        let is_word =
            |known: &[u8]| known == word || (self.table.fold_case && known.eq_ignore_ascii_case(word));
        self.keywords.iter().find(|(known, _)| is_word(known)).map_or(self.host, |(_, action)| *action)
    }
}

/// The table of `keywords`, unless they are too many or no hash function is found.
pub(super) fn hashed<'a>(keywords: &[Keyword], fold_case: bool, arena: &'a Arena) -> Option<Keywords<'a>> {
    let mut groups = SortedMap::<_, Vec<_>>::default();
    for keyword @ (word, action) in keywords {
        (word[0] != 0 && (action.0 as usize) < Keywords::LONG).then_some(())?;
        let bytes = core::array::from_fn(|index| word.get(index).copied().unwrap_or(0));
        groups.get_or_add(Keywords::key(bytes, word.len(), fold_case), Vec::new).push(keyword);
    }
    let (multiplier, slot_count, (displacements, places)) =
        shapes(groups.len()).zip(multipliers()).find_map(|((buckets, slots), multiplier)| {
            let hashes: Vec<_> =
                groups.iter().map(|&(key, _)| Keywords::hash(key, multiplier, buckets, slots)).collect();
            Some((multiplier, slots, displace(&hashes, buckets, slots)?))
        })?;

    // No word that is looked up has the key 0, so none hits a free slot.
    let (mut keys, mut values, mut long_words) =
        (vec![[0; 8]; slot_count], vec![[0; 2]; slot_count], Vec::new());
    for ((key, group), place) in groups.iter().zip(places) {
        let value = match group[0] {
            (word, action) if word.len() <= Keywords::SHORT => action.0 as usize,
            _ => Keywords::LONG + add_list(&mut long_words, group),
        };
        (keys[place], values[place]) = (key.to_le_bytes(), u16::try_from(value).ok()?.to_le_bytes());
    }
    Some(Keywords {
        fold_case,
        multiplier,
        displacements: arena.cells(&displacements),
        slots: arena.list(&[keys.as_flattened(), values.as_flattened()].concat()),
        long_words: arena.list(&long_words),
    })
}

/// The numbers of buckets and of slots to try for so many `keys`, once for each hash function.
fn shapes(keys: usize) -> impl Iterator<Item = (usize, usize)> {
    let least = (keys + keys / 8).next_power_of_two().max(8);
    // With n²/8 slots, about one hash function in fifty has no collision.
    let direct = (keys.saturating_mul(keys) / 8).next_power_of_two().max(least);
    core::iter::repeat_n((1, direct), if direct <= MOST_DIRECT_SLOTS { 500 } else { 0 })
        .chain((0..200).map(move |attempt| least << (attempt / 50)).map(|slots| (slots, slots)))
}

/// Adds the long words of one slot, and gives their offset.
fn add_list(lists: &mut Vec<u8>, group: &[&Keyword]) -> usize {
    let offset = lists.len();
    for (index, (word, action)) in group.iter().enumerate() {
        lists.extend_from_slice(word);
        lists.extend((action.0 as u16 * 2 + u16::from(index + 1 < group.len())).to_le_bytes());
    }
    offset
}
