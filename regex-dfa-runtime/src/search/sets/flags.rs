//! A bit for each member of a set.

/// The most members whose bits need no allocation.
pub(crate) const MOST_INLINE: usize = 2048;

#[derive(Clone)]
pub(crate) struct Flags {
    len: usize,
    inline: [u64; MOST_INLINE / 64],
    /// Empty unless there are more members than that.
    #[cfg(feature = "alloc")]
    spilled: alloc::vec::Vec<u64>,
}

impl Flags {
    #[inline]
    pub(crate) fn new(len: usize) -> Self {
        Self {
            len,
            inline: [0; MOST_INLINE / 64],
            #[cfg(feature = "alloc")]
            spilled: if len > MOST_INLINE {
                alloc::vec![0; len.div_ceil(64)]
            } else {
                alloc::vec::Vec::new()
            },
        }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(crate) fn words(&self) -> &[u64] {
        #[cfg(feature = "alloc")]
        if self.len > MOST_INLINE {
            return &self.spilled;
        }
        &self.inline[..self.len.div_ceil(64)]
    }

    #[inline]
    pub(super) fn words_mut(&mut self) -> &mut [u64] {
        #[cfg(feature = "alloc")]
        if self.len > MOST_INLINE {
            return &mut self.spilled;
        }
        &mut self.inline[..self.len.div_ceil(64)]
    }

    /// Sets a bit, and says whether it was clear.
    #[inline]
    pub(super) fn insert(&mut self, index: usize) -> bool {
        let (word, bit) = (&mut self.words_mut()[index / 64], 1 << (index % 64));
        core::mem::replace(word, *word | bit) & bit == 0
    }

    #[inline]
    pub(crate) fn has(&self, index: usize) -> bool {
        self.words().get(index / 64).is_some_and(|word| word >> (index % 64) & 1 == 1)
    }

    #[inline]
    pub(crate) fn count(&self) -> usize {
        self.words().iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The first set bit from `index` on.
    #[inline]
    pub(crate) fn next(&self, mut index: usize) -> Option<usize> {
        let words = self.words();
        loop {
            match words.get(index / 64)? >> (index % 64) {
                0 => index = (index | 63) + 1,
                bits => return Some(index + bits.trailing_zeros() as usize),
            }
        }
    }

    #[inline]
    pub(super) fn iter(&self) -> impl Iterator<Item = usize> {
        core::iter::successors(self.next(0), |index| self.next(index + 1))
    }
}
