//! The one pass that finds which members of a set can match at all.

use regex_dfa_tables::automaton::word;
use regex_dfa_tables::search::Atoms;

use super::flags::Flags;
use crate::vector::{Words, load_word};

/// How many bytes are looked at before any atom among them is confirmed.
const STRETCH: usize = 64;

pub(super) struct Scan<'a> {
    atoms: &'a Atoms<'a>,
    /// Byte `j` has a bit for each length of atom that cannot end `j` bytes from here.
    state: u64,
    /// The first clauses that have been seen, and the second ones.
    seen: [Flags; 2],
}

impl<'a> Scan<'a> {
    #[inline]
    pub(super) fn new(atoms: &'a Atoms<'a>, members: usize) -> Self {
        Self { atoms, state: 0, seen: [Flags::new(members), Flags::new(members)] }
    }

    /// Reads `text` from `from` on, where the last call ended.
    #[inline]
    pub(super) fn read(&mut self, text: &[u8], from: usize) {
        let pairs = self.atoms.pairs.as_chunks::<8>().0;
        if pairs.is_empty() {
            return;
        }
        // No atom ends at the first byte. A branch on each would often be mispredicted, so those that pass are found later.
        for start in (from.max(1)..text.len()).step_by(STRETCH) {
            let (stretch, mut states, mut state) =
                (&text[start - 1..text.len().min(start + STRETCH)], [u8::MAX; STRETCH], self.state);
            for (pair, last) in stretch.windows(2).zip(&mut states) {
                let pair = u16::from_le_bytes([pair[0], pair[1]]) | u16::from_le_bytes([Atoms::FOLD; 2]);
                state = state >> 8 | u64::from_le_bytes(pairs[Atoms::hash(pair.into(), pairs.len())]);
                *last = state as u8;
            }
            self.state = state;
            let mut hits = !Words::<{ STRETCH / 8 }>::load(&states).difference(u8::MAX, 0).zeros().bits();
            while hits != 0 {
                let lane = hits.trailing_zeros() as usize;
                self.confirm(&text[..=start + lane], !states[lane]);
                hits &= hits - 1;
            }
        }
    }

    /// Notes the atoms that `text` ends with, given a bit for each length that one may have.
    #[inline(always)]
    fn confirm(&mut self, text: &[u8], mut lengths: u8) {
        let last = text.last_chunk().map_or_else(
            || (load_word(text) as u64) << (64 - 8 * text.len()),
            |&word| u64::from_le_bytes(word),
        );
        let recent = last | u64::from_le_bytes([Atoms::FOLD; 8]) << (64 - 8 * text.len().min(8));
        let Atoms { bounds, keys, clauses, .. } = *self.atoms;
        while lengths != 0 {
            let key = recent >> (48 - 8 * lengths.trailing_zeros());
            let slot = Atoms::hash(key, bounds.len() - 1);
            for entry in (bounds.get(slot)..bounds.get(slot + 1)).filter(|&entry| word(keys, entry) == key) {
                let clause = clauses.get(entry);
                self.seen[clause % 2].insert(clause / 2);
            }
            lengths &= lengths - 1;
        }
    }

    /// Adds the members of which both clauses have been seen.
    #[inline]
    pub(super) fn add_candidates(&self, candidates: &mut Flags) {
        let [firsts, seconds] = &self.seen;
        firsts
            .iter()
            .filter(|&member| seconds.has(self.atoms.seconds.get(member)))
            .for_each(|member| _ = candidates.insert(member));
    }
}
