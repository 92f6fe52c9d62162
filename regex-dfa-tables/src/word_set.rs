//! A finite set of short words in a perfect hash table.

use crate::automaton::Cells;
use crate::describe::formats;

formats! {
    /// Words of up to [`LONGEST`](Self::LONGEST) bytes. A word's key is its bytes and its length in one
    /// `u128`, so a look-up is a multiplication, two loads and one comparison.
    pub struct WordSet<'a> {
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

    /// The only slot that can hold `len` little-endian `bytes`, and whether it does.
    #[inline(always)]
    pub fn probe(&self, bytes: u128, len: usize) -> (usize, bool) {
        let key = Self::key(bytes, len, self.fold_case);
        let keys = self.keys.as_chunks().0;
        let (bucket, slot) = Self::hash(key, self.multiplier);
        let slot =
            (slot ^ self.displacements.get(bucket & (self.displacements.len() - 1))) & (keys.len() - 1);
        (slot, u128::from_le_bytes(keys[slot]) == key)
    }

    /// The key of `len` little-endian `bytes`.
    #[inline(always)]
    pub fn key(bytes: u128, len: usize, fold_case: bool) -> u128 {
        let lower = |half: u128| u128::from(Self::folded(half as u64, fold_case));
        lower(bytes) | (lower(bytes >> 64) | (len as u128) << 56) << 64
    }

    /// Eight bytes, in lower case if `fold_case`.
    #[inline(always)]
    pub fn folded(bytes: u64, fold_case: bool) -> u64 {
        if fold_case { lowercase(bytes) } else { bytes }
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
