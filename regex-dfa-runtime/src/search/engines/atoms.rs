//! The one pass that finds which members of a set can match at all.

use regex_dfa_tables::automaton::word;
use regex_dfa_tables::search::Atoms;

use super::flags::Flags;

/// How many bytes are looked at before any atom among them is confirmed.
const STRETCH: usize = 64;

pub(super) struct Scan<'a> {
    atoms: &'a Atoms<'a>,
    /// The last eight bytes, folded, the latest highest.
    recent: u64,
    /// Byte `j` has a bit for each length of atom that cannot end `j` bytes from here.
    state: u64,
    /// The first clauses that have been seen, and the second ones.
    seen: [Flags; 2],
}

impl<'a> Scan<'a> {
    #[inline]
    pub(super) fn new(atoms: &'a Atoms<'a>, members: usize) -> Self {
        Self { atoms, recent: 0, state: 0, seen: [Flags::new(members), Flags::new(members)] }
    }

    /// Reads on through `text`.
    pub(super) fn read(&mut self, text: &[u8]) {
        let pairs = self.atoms.pairs.as_chunks::<8>().0;
        if pairs.is_empty() {
            return;
        }
        // A branch on each byte would often be mispredicted, so each is written down, and few are kept.
        let mut hits = [(0, 0); STRETCH];
        for stretch in text.chunks(STRETCH) {
            let (mut recent, mut state, mut count) = (self.recent, self.state, 0);
            for &byte in stretch {
                recent = recent >> 8 | u64::from(byte | Atoms::FOLD) << 56;
                state = state >> 8 | u64::from_le_bytes(pairs[Atoms::hash(recent >> 48, pairs.len())]);
                hits[count % STRETCH] = (recent, state as u8);
                count += usize::from(state as u8 != u8::MAX);
            }
            (self.recent, self.state) = (recent, state);
            hits[..count].iter().for_each(|&(recent, state)| self.confirm(recent, !state));
        }
    }

    #[inline(always)]
    fn confirm(&mut self, recent: u64, mut lengths: u8) {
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
