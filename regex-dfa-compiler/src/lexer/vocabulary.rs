//! Which of the splitter's words are tokens in one mode.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::lexer::{Keywords, Vocabulary};

use super::keyword_table::{self, Keyword};
use super::planner::Planner;
use super::words::{Run, States};
use super::{ActionId, KeywordTable, Move};
use crate::bytes::Bytes;
use crate::construction::StateId;
use crate::encode::Arena;
use crate::sorted::SortedSet;

/// What longer operators are made of. Brackets and separators mostly stand alone, even side by side.
pub(super) const OPERATOR_BYTES: &[u8] = b"!#$%&*+-./:<=>?@\\^|~";
const LONGEST_OPERATOR: usize = 4;
const MOST_OPERATORS: usize = 128;
/// Where more of those bytes can follow, a comment or the like has begun.
const MOST_SEQUELS: usize = 10;

/// What is known of the words with one first byte, which are either one byte long or longer.
#[derive(Clone, Copy)]
struct Guess {
    /// The action of those that are no exception.
    action: Option<ActionId>,
    /// The bytes before which a word may be no token.
    continuations: Bytes,
}

/// A [`Vocabulary`] before it is encoded.
pub(super) struct Glossary {
    guesses: Vec<[Option<Guess>; 2]>,
    exceptions: Vec<Keyword>,
    fold_case: bool,
}

impl Glossary {
    /// The tokens among the words that `runs` cut out. One of those sets may be `operators`.
    pub(super) fn new(
        planner: &Planner,
        starts: &[StateId],
        runs: &[Run],
        operators: &Bytes,
        keywords: &[KeywordTable],
    ) -> Self {
        let action = |ending, word: &[u8]| match ending {
            Move::Emit(action) => Some(action),
            Move::EmitName(table) => Some(keywords[table].action_of(word)),
            _ => None,
        };
        let mut glossary = Self { guesses: vec![[None; 2]; 256], exceptions: Vec::new(), fold_case: false };
        let mut name_tables = [None; 256];
        // A key does not show a leading zero byte.
        for byte in 1..=255 {
            let is_lead = !planner.is_whole(byte);
            let run = runs.iter().find(|run| if is_lead { run.starts_wide } else { run.bytes.has(byte) });
            let first = match run {
                _ if !is_lead => planner.after(starts, &[planner.byte_class(byte)]),
                Some(run) => planner.after(starts, &run.wide),
                None => None,
            };
            let Some(first) = first else { continue };
            let judge = |states: &States, word: &[u8]| {
                let ending = planner.shared_ending(states)?;
                // No word is followed by a byte of its own run.
                let outside = run.map(|run| run.bytes).unwrap_or_default().complement();
                let continuations = planner.continuations(states, ending).and(&outside);
                Some((ending, Guess { action: action(ending, word), continuations }))
            };
            let longer = run.and_then(|run| {
                let mut states = planner.after_run(&first, &planner.classes(run))?;
                // One character beyond ASCII is a longer word already.
                states.extend(first.iter().copied().filter(|_| is_lead));
                judge(&states, &[])
            });
            let single = (!is_lead).then(|| judge(&first, &[byte])).flatten();
            glossary.guesses[usize::from(byte)] = [single, longer].map(|judged| Some(judged?.1));
            name_tables[usize::from(byte)] = longer.map(|(ending, _)| ending);
        }

        for (index, table) in keywords.iter().enumerate() {
            let fold_case = table.table.fold_case;
            let cases = |byte: u8| [byte, if fold_case { byte.to_ascii_lowercase() } else { byte }];
            let is_named = |byte: &u8| name_tables[usize::from(*byte)] == Some(Move::EmitName(index));
            for keyword @ (word, _) in table.keywords.iter().filter(|(word, _)| word.len() > 1) {
                let spells =
                    |run: &Run| word.iter().all(|&byte| cases(byte).iter().any(|&byte| run.bytes.has(byte)));
                if cases(word[0]).iter().any(is_named) && runs.iter().any(spells) {
                    glossary.exceptions.push(keyword.clone());
                    glossary.fold_case = fold_case;
                }
            }
        }
        for (word, states) in planner.operators(starts, operators) {
            let first = usize::from(word[0]);
            if let (None, Some(ending)) = (name_tables[first], planner.shared_ending(&states)) {
                let guess = Guess { action: None, continuations: Bytes::default() };
                let continuations = planner.continuations(&states, ending).and(&operators.complement());
                glossary.guesses[first][1].get_or_insert(guess).continuations.add(&continuations);
                glossary.exceptions.extend(action(ending, &word).map(|action| (word, action)));
            }
        }
        if glossary.fold_case {
            glossary.drop_aliases(runs);
        }
        glossary
    }

    /// Folding takes some other words for an exception. Those and the exception are left to the scanner.
    fn drop_aliases(&mut self, runs: &[Run]) {
        let guesses = &mut self.guesses;
        self.exceptions.retain(|(word, _)| {
            let flipped = |byte: u8| byte ^ Keywords::CASE_BIT;
            let has_alias = runs.iter().any(|Run { bytes, .. }| {
                word.iter().all(|&byte| bytes.has(byte) || bytes.has(flipped(byte)))
                    && word.iter().any(|&byte| !byte.is_ascii_alphabetic() && bytes.has(flipped(byte)))
            });
            for first in [word[0], word[0].to_ascii_lowercase()].into_iter().filter(|_| has_alias) {
                guesses[usize::from(first)][1] = None;
            }
            !has_alias
        });
    }

    /// How many different actions its words have.
    pub(super) fn kinds(&self) -> usize {
        let usual = self.guesses.iter().flatten().filter_map(|guess| guess.as_ref()?.action);
        usual.chain(self.exceptions.iter().map(|(_, action)| *action)).collect::<SortedSet<_>>().len()
    }

    /// The usual action of a longer word that starts with `byte`, or 0.
    pub(super) fn action_of_longer(&self, byte: u8) -> ActionId {
        self.guesses[usize::from(byte)][1].and_then(|guess| guess.action).unwrap_or(ActionId(0))
    }

    /// The tables, unless no hash function is found.
    pub(super) fn vocabulary<'a>(&self, arena: &'a Arena) -> Option<Vocabulary<'a>> {
        const LAST_FLAG: usize = 7;
        let (mut followers, mut guesses, mut known) = ([Vocabulary::ALWAYS; 256], [0; 2048], Vec::new());
        for (cell, guess) in guesses.as_chunks_mut().0.iter_mut().zip(self.guesses.as_flattened()) {
            let flags = match guess {
                None => Vocabulary::ALWAYS,
                Some(guess) if guess.continuations.count() == 0 => 0,
                Some(Guess { continuations, .. }) => {
                    let index = known.iter().position(|known| known == continuations).unwrap_or(known.len());
                    known.extend((index == known.len()).then_some(*continuations));
                    // Sets that share a flag only send more words to the scanner.
                    let flag = 1 << (1 + index % LAST_FLAG);
                    continuations.iter().for_each(|byte| followers[usize::from(byte)] |= flag);
                    flag
                }
            };
            let action = guess.and_then(|guess| guess.action).map_or(0, |action| action.0);
            ((action as usize) < Keywords::LONG).then_some(())?;
            *cell = (u32::from(flags) << 16 | action).to_le_bytes();
        }
        let exceptions = match self.exceptions[..] {
            [] => None,
            _ => Some(keyword_table::hashed(&self.exceptions, self.fold_case, arena)?),
        };
        Some(Vocabulary {
            by_byte: arena.list(&[&guesses[..], &followers].concat()).try_into().ok()?,
            exceptions,
        })
    }
}

impl Planner<'_> {
    /// The short tokens of two or more of `bytes`, each with the states after it.
    pub(super) fn operators(&self, starts: &[StateId], bytes: &Bytes) -> Vec<(Vec<u8>, States)> {
        let sequels = |word: &[u8], states: &[StateId]| -> Vec<_> {
            let longer =
                |byte| Some(([word, &[byte]].concat(), self.after(states, &[self.byte_class(byte)])?));
            bytes.iter().filter_map(longer).collect()
        };
        let (mut found, mut waiting) = (Vec::new(), sequels(&[], starts));
        for len in 1..=LONGEST_OPERATOR {
            for (word, states) in core::mem::take(&mut waiting) {
                let longer = sequels(&word, &states);
                let is_open = longer.len() > MOST_SEQUELS || longer.iter().any(|(_, next)| *next == states);
                if !is_open && found.len() + waiting.len() < MOST_OPERATORS {
                    waiting.extend(longer);
                    found
                        .extend((len > 1 && self.shared_ending(&states).is_some()).then_some((word, states)));
                }
            }
        }
        found
    }
}
