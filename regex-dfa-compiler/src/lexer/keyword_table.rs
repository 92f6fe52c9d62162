//! The hash tables for keywords.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::WordSet;
use regex_dfa_tables::lexer::{Keywords, ShortKeywords};

use super::ActionId;
use crate::encode::{self, Arena, multipliers};

/// The table for the keywords of one general rule.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "each payload is documented")]
pub enum KeywordTable<'a> {
    Long(Keywords<'a>),
    Short(ShortKeywords<'a>),
}

type Keyword = (Vec<u8>, ActionId);

impl<'a> KeywordTable<'a> {
    /// The table for `keywords`, which fall back to the action `host`.
    pub(super) fn new(
        keywords: &[Keyword],
        host: ActionId,
        fold_case: bool,
        can_hold_zero: bool,
        arena: &'a Arena,
    ) -> Option<Self> {
        let are_short = !can_hold_zero
            && keywords.len() <= 150
            && keywords.iter().all(|(word, _)| word.len() <= ShortKeywords::LONGEST);
        are_short.then(|| Self::short(keywords, host, fold_case, arena)).flatten().or_else(|| {
            let (words, slots) = encode::word_set(
                &keywords.iter().map(|(word, _)| word.clone()).collect::<Vec<_>>(),
                fold_case,
                arena,
            )?;
            let mut actions = vec![host.0; words.keys.len() / 16 + 1];
            for (slot, (_, action)) in slots.into_iter().zip(keywords) {
                actions[slot] = action.0;
            }
            Some(Self::Long(Keywords { words, actions: arena.cells(&actions) }))
        })
    }

    /// With n²/6 slots, about one hash function in twenty has no collision.
    fn short(keywords: &[Keyword], host: ActionId, fold_case: bool, arena: &'a Arena) -> Option<Self> {
        let key = |(word, _): &Keyword| {
            WordSet::folded(word.iter().rev().fold(0, |key, &byte| key << 8 | u64::from(byte)), fold_case)
        };
        let keys: Vec<u64> = core::iter::once(0).chain(keywords.iter().map(key)).collect();
        let slots = (keys.len() * keys.len() / 6).max(16).next_power_of_two();
        let (multiplier, numbers) = multipliers().take(1000).find_map(|multiplier| {
            let mut numbers = vec![0; slots];
            let is_perfect = (1..).zip(&keys[1..]).all(|(number, &key)| {
                core::mem::replace(&mut numbers[ShortKeywords::hash(key, multiplier, slots)], number) == 0
            });
            is_perfect.then_some((multiplier, numbers))
        })?;
        let actions: Vec<_> =
            core::iter::once(host.0).chain(keywords.iter().map(|(_, action)| action.0)).collect();
        let keys: Vec<_> = keys.iter().flat_map(|key| key.to_le_bytes()).collect();
        Some(Self::Short(ShortKeywords {
            fold_case,
            multiplier,
            numbers: arena.list(&numbers),
            keys: arena.list(&keys),
            actions: arena.cells(&actions),
        }))
    }
}
