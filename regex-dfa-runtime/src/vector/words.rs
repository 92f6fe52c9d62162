//! Eight lanes in each `u64`, for processors without vectors. Where there are some, the compiler finds them.

use regex_dfa_tables::ByteSet;

const ONES: u64 = 0x0101_0101_0101_0101;
const TOPS: u64 = ONES * 0x80;

/// `8 * N` bytes, or an answer in the top bit of each.
#[derive(Clone, Copy)]
pub struct Words<const N: usize>([u64; N]);

impl<const N: usize> Words<N> {
    /// The first `8 * N` of `bytes`.
    #[inline(always)]
    pub(crate) fn load(bytes: &[u8]) -> Self {
        let words = &bytes.as_chunks().0[..N];
        Self::each(|index| u64::from_le_bytes(words[index]))
    }

    #[inline(always)]
    pub(super) fn store(self, bytes: &mut [u8]) {
        bytes.as_chunks_mut().0[..N].copy_from_slice(&self.0.map(u64::to_le_bytes));
    }

    #[inline(always)]
    fn each(word: impl Fn(usize) -> u64) -> Self {
        let (mut words, mut index) = ([0; N], 0);
        while index < N {
            (words[index], index) = (word(index), index + 1);
        }
        Self(words)
    }

    /// Zero in the lanes that are `value` once the `ignored` bits are set.
    #[inline(always)]
    pub(crate) fn difference(self, value: u8, ignored: u8) -> Self {
        Self::each(|index| (self.0[index] | splat(ignored)) ^ splat(value))
    }

    /// The lanes that are zero.
    #[inline(always)]
    pub(crate) fn zeros(self) -> Self {
        Self::each(|index| !(((self.0[index] & !TOPS) + !TOPS) | self.0[index]))
    }

    /// Whether there are any, which takes less: a borrow spoils only lanes after one.
    #[inline(always)]
    pub(crate) fn has_zero(self) -> bool {
        Self::each(|index| self.0[index].wrapping_sub(ONES) & !self.0[index]).any()
    }

    /// The lanes that are not below those of `low`.
    #[inline(always)]
    pub(super) fn at_least(self, low: Self) -> Self {
        Self::each(|index| {
            let (word, low) = (self.0[index], low.0[index]);
            word & !low | !(word ^ low) & ((word | TOPS) - (low & !TOPS))
        })
    }

    /// The lanes that are in `set`.
    #[inline(always)]
    pub(crate) fn in_set(self, set: &ByteSet) -> Self {
        let Some(ranges) = set.few_ranges() else { return self.looked_up(set) };
        let mut inside = Self([if set.ranges_are_complement { TOPS } else { 0 }; N]);
        for &(first, last) in ranges {
            let (up, down) = (splat(0x80 - first % 0x80), splat(0x80 | last));
            let half = splat(!first & 0x80);
            inside = if (first ^ last) < 0x80 {
                Self::each(|index| {
                    let (word, low) = (self.0[index], self.0[index] & !TOPS);
                    inside.0[index] ^ (low + up) & (down - low) & (word ^ half)
                })
            } else {
                Self::each(|index| {
                    let (word, low) = (self.0[index], self.0[index] & !TOPS);
                    inside.0[index] ^ ((low + up) & !word | (down - low) & word)
                })
            };
        }
        inside
    }

    #[inline(never)]
    fn looked_up(self, set: &ByteSet) -> Self {
        Self(
            self.0.map(|word| {
                u64::from_le_bytes(word.to_le_bytes().map(|byte| u8::from(set.contains(byte)) << 7))
            }),
        )
    }

    #[inline(always)]
    pub(crate) fn and(self, other: Self) -> Self {
        Self::each(|index| self.0[index] & other.0[index])
    }

    #[inline(always)]
    pub(crate) fn or(self, other: Self) -> Self {
        Self::each(|index| self.0[index] | other.0[index])
    }

    #[inline(always)]
    pub(crate) fn any(self) -> bool {
        self.0.iter().fold(0, |all, word| all | word) & TOPS != 0
    }

    #[inline(always)]
    pub(super) fn all(self) -> bool {
        self.0.iter().fold(TOPS, |all, word| all & word) == TOPS
    }

    /// The top bit of each lane. The product moves that of byte `i` to bit `56 + i`.
    #[inline(always)]
    pub(crate) fn bits(self) -> u64 {
        self.0
            .iter()
            .rev()
            .fold(0, |bits, word| bits << 8 | (word & TOPS).wrapping_mul(0x0002_0408_1020_4081) >> 56)
    }
}

#[inline(always)]
fn splat(byte: u8) -> u64 {
    ONES * u64::from(byte)
}
