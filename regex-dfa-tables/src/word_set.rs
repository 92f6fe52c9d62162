//! A finite set of short words in a perfect hash table.

use core::hint::select_unpredictable;

use crate::automaton::Cells;
use crate::describe::formats;

formats! {
    /// Words of up to [`LONGEST`](Self::LONGEST) bytes. A word's key holds its bytes and its length in one
    /// `u128`, so a look-up is a multiplication, two loads and one comparison.
    pub struct WordSet<'a> {
        /// Whether the empty word is one. It has no key.
        pub has_empty: bool,
        /// The length of the shortest of the others.
        pub shortest: usize,
        /// The length of the longest.
        pub longest: usize,
        /// Whether ASCII letters match in either case.
        pub fold_case: bool,
        /// The hash function.
        pub multiplier: u64,
        /// Moves each bucket of hashes to free slots. Its length is a power of two.
        pub displacements: Cells<'a>,
        /// The key in each slot, 16 bytes each. Their number is a power of two.
        pub keys: &'a [u8],
    }
}

impl WordSet<'_> {
    /// The longest word that fits in a key.
    pub const LONGEST: usize = 15;

    /// Whether `word` is in the set.
    #[inline(always)]
    #[must_use]
    pub fn contains(&self, word: &[u8]) -> bool {
        let Some(key) = self.key(word) else { return self.has_empty && word.is_empty() };
        let keys = self.keys.as_chunks().0;
        let (bucket, slot) = Self::hash(key, self.multiplier);
        let slot = slot ^ self.displacements.get(bucket & (self.displacements.len() - 1));
        u128::from_le_bytes(keys[slot & (keys.len() - 1)]) == key
    }

    /// The key of `word`, if it has one of the set's lengths.
    ///
    /// Its low half has the first four bytes and the last four. Its high half has the length, and the seven bytes that
    /// lie between those in the longest word, or else the bytes of a word that has fewer than four.
    ///
    /// A branch on the length would often be mispredicted. So the pieces of a key overlap, and those that `word` is too
    /// short for are read from elsewhere. A constant set keeps only the pieces that its lengths need.
    #[inline(always)]
    pub fn key(&self, word: &[u8]) -> Option<u128> {
        let len = word.len();
        if !(self.shortest.max(1)..=self.longest).contains(&len) {
            return None;
        }
        let at_least = |least: usize| select_unpredictable(len >= least, word, &[0; 8][..least]);
        let ends = |first: &[u8; 4], last: &[u8; 4]| {
            u64::from(u32::from_le_bytes(*first)) | u64::from(u32::from_le_bytes(*last)) << 32
        };
        let low = ends(at_least(4).first_chunk()?, at_least(4).last_chunk()?);
        let mut high = match self.shortest {
            4.. => 0,
            2.. => u64::from(u16::from_le_bytes(*word.first_chunk()?)) << 8 | u64::from(word[len - 1]) << 24,
            _ => u64::from(word[0]) << 8 | u64::from(word[len / 2]) << 16 | u64::from(word[len - 1]) << 24,
        };
        if self.longest > 8 {
            // The first of these bytes is among the first four, which leaves room for the length.
            let middle = at_least(8);
            let middle = u64::from_le_bytes(*middle[(middle.len().checked_sub(8)?) / 2..].first_chunk()?);
            high = select_unpredictable(len >= 8, middle & !0xFF, high);
        }
        let [low, high] = if self.fold_case { [lowercase(low), lowercase(high)] } else { [low, high] };
        Some(u128::from(low) | u128::from(high | len as u64) << 64)
    }

    /// A key's bucket and its slot before displacement.
    #[inline(always)]
    pub fn hash(key: u128, multiplier: u64) -> (usize, usize) {
        let product =
            u128::from(key as u64 ^ multiplier) * u128::from((key >> 64) as u64 ^ multiplier.swap_bytes());
        let mixed = (product as u64) ^ (product >> 64) as u64;
        ((mixed >> 48) as usize, (mixed >> 24) as usize)
    }
}

/// Lowers the ASCII letters among eight bytes.
#[inline(always)]
fn lowercase(bytes: u64) -> u64 {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let ascii = bytes & (EACH * 0x7F);
    let from_a = ascii + EACH * (0x80 - b'A' as u64);
    let past_z = ascii + EACH * (0x7F - b'Z' as u64);
    bytes | (from_a & !past_z & !bytes & (EACH * 0x80)) >> 2
}
