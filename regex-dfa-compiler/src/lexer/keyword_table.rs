//! The hash table for keywords.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::lexer::Keywords;

use super::ActionId;
use crate::encode::{Arena, displace, multipliers};
use crate::sorted::SortedMap;

/// The most slots to spend on a table that needs no displacements, and so one load less.
const MOST_DIRECT_SLOTS: usize = 256;

/// The table for the keywords of one general rule.
#[derive(Clone, Debug)]
pub struct KeywordTable<'a> {
    /// The table.
    pub table: Keywords<'a>,
    /// The actions that a look-up can give.
    pub actions: Vec<ActionId>,
}

/// With `fold_case`, its letters are capitals.
type Keyword = (Vec<u8>, ActionId);

impl<'a> KeywordTable<'a> {
    /// The table for `keywords`, which fall back to the action `host`.
    pub(super) fn new(
        keywords: &[Keyword],
        host: ActionId,
        fold_case: bool,
        arena: &'a Arena,
    ) -> Option<Self> {
        let mut groups = SortedMap::<_, Vec<_>>::default();
        for keyword @ (word, _) in keywords {
            let bytes = core::array::from_fn(|index| word.get(index).copied().unwrap_or(0));
            groups
                .get_or_add((Keywords::head(bytes, word.len(), fold_case), word.len()), Vec::new)
                .push(keyword);
        }
        let (multiplier, slot_count, (displacements, places)) =
            shapes(groups.len()).zip(multipliers()).find_map(|((buckets, slots), multiplier)| {
                let hash = |&(head, len): &_| Keywords::hash(head, len, multiplier, buckets, slots);
                let hashes: Vec<_> = groups.iter().map(|(key, _)| hash(key)).collect();
                Some((multiplier, slots, displace(&hashes, buckets, slots)?))
            })?;

        // No token is empty, so none hits a free slot.
        let (mut slots, mut tails) = (vec![[0; Keywords::SLOT]; slot_count], Vec::new());
        for (&((head, len), ref group), place) in groups.iter().zip(places) {
            let value = if len > Keywords::HEAD { add_tails(&mut tails, group) } else { group[0].1.0 };
            let rest = value.checked_mul(0x100)? | len as u32;
            slots[place].copy_from_slice(&[&head.to_le_bytes()[..], &rest.to_le_bytes()].concat());
        }
        let table = Keywords {
            fold_case,
            host: host.0 as usize,
            multiplier,
            displacements: arena.cells(&displacements),
            slots: arena.list(slots.as_flattened()),
            tails: arena.list(&tails),
        };
        Some(Self { table, actions: keywords.iter().map(|(_, action)| *action).chain([host]).collect() })
    }
}

/// The numbers of buckets and of slots to try for so many `keys`, once for each hash function.
fn shapes(keys: usize) -> impl Iterator<Item = (usize, usize)> {
    let least = (keys + keys / 8).next_power_of_two().max(8);
    // With n²/8 slots, about one hash function in fifty has no collision.
    let direct = (keys.saturating_mul(keys) / 8).next_power_of_two().max(least);
    core::iter::repeat_n((1, direct), if direct <= MOST_DIRECT_SLOTS { 500 } else { 0 })
        .chain((0..200).map(move |attempt| least << (attempt / 50)).map(|slots| (slots, slots)))
}

/// Adds the words of one slot, and gives their offset.
fn add_tails(tails: &mut Vec<u8>, group: &[&Keyword]) -> u32 {
    let offset = tails.len() as u32;
    for (index, (word, action)) in group.iter().enumerate() {
        tails.extend_from_slice(&word[Keywords::HEAD..]);
        tails.extend((action.0 * 2 + u32::from(index + 1 < group.len())).to_le_bytes());
    }
    offset
}
