//! The places that have passed a prefilter.

use crate::vector::BLOCK;

/// Finding several blocks in one go spares the cost of starting a scan for each.
const MOST_BLOCKS: usize = 8;

/// How far past one place or match a search looks for another that nobody has asked for yet.
pub(super) const HORIZON: usize = 8192;

/// For some blocks in order, which may overlap, the offset and a bit for each place.
pub(super) struct Places {
    blocks: [(usize, u64); MOST_BLOCKS],
    first: usize,
    pub count: usize,
    most: usize,
    /// The first offset that has not been looked at.
    pub next: usize,
}

impl Places {
    /// For a search that wants `matches` matches.
    #[inline(always)]
    pub(super) fn new(matches: usize) -> Self {
        Self { blocks: [(0, 0); MOST_BLOCKS], first: 0, count: 0, most: matches.min(MOST_BLOCKS), next: 0 }
    }

    /// Adds a block, and says whether that was the last there is room for.
    #[inline(always)]
    pub(super) fn push(&mut self, base: usize, bits: u64) -> bool {
        self.blocks[self.count % MOST_BLOCKS] = (base, bits);
        (self.count, self.next) = (self.count + 1, base + BLOCK);
        self.count == self.most
    }

    /// The first known place from `from` on, which never gets less. If there is none, it is empty again.
    #[inline(always)]
    pub(super) fn first(&mut self, from: usize) -> Option<usize> {
        while self.first < self.count {
            let (base, bits) = self.blocks[self.first % MOST_BLOCKS];
            let passed = from.saturating_sub(base);
            if passed < BLOCK && bits >> passed != 0 {
                return Some(base + passed + (bits >> passed).trailing_zeros() as usize);
            }
            self.first += 1;
        }
        (self.first, self.count) = (0, 0);
        None
    }
}
