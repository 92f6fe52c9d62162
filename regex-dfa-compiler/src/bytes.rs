//! A set of bytes, as the planners handle it.

use alloc::vec::Vec;

use regex_dfa_tables::ByteSet;

/// A bit for each byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bytes([u64; 4]);

impl Bytes {
    /// No byte.
    pub const NONE: Self = Self([0; 4]);

    /// Every byte.
    pub const ALL: Self = Self([u64::MAX; 4]);

    /// The bytes that pass `test`.
    pub fn matching(mut test: impl FnMut(u8) -> bool) -> Self {
        let (mut words, mut byte) = ([0; 4], 0);
        while byte < 256 {
            words[byte / 64] |= (test(byte as u8) as u64) << (byte % 64);
            byte += 1;
        }
        Self(words)
    }

    /// The members, in order.
    pub fn iter(&self) -> impl Iterator<Item = u8> + Clone + use<> {
        let (mut words, mut index) = (self.0, 0);
        core::iter::from_fn(move || {
            while index < 4 {
                let word = words[index];
                if word != 0 {
                    words[index] &= word - 1;
                    return Some((index as u32 * 64 + word.trailing_zeros()) as u8);
                }
                index += 1;
            }
            None
        })
    }

    /// The number of members.
    #[must_use]
    pub fn count(&self) -> usize {
        let [a, b, c, d] = self.0;
        (a.count_ones() + b.count_ones() + c.count_ones() + d.count_ones()) as usize
    }

    /// Whether all members are ASCII.
    #[must_use]
    pub fn is_ascii(&self) -> bool {
        self.0[2] | self.0[3] == 0
    }

    /// Adds `first..=last`.
    pub fn insert(&mut self, first: u8, last: u8) {
        let (first, last, mut index) = (first as usize, last as usize, first as usize / 64);
        while index <= last / 64 {
            let (low, high) = (
                if index == first / 64 { first % 64 } else { 0 },
                if index == last / 64 { last % 64 } else { 63 },
            );
            self.0[index] |= u64::MAX << low & u64::MAX >> (63 - high);
            index += 1;
        }
    }

    /// Adds the members of `other`.
    pub fn add(&mut self, other: &Self) {
        let ([a, b, c, d], [e, f, g, h]) = (self.0, other.0);
        self.0 = [a | e, b | f, c | g, d | h];
    }

    /// The members that `other` has too.
    #[must_use]
    pub fn and(&self, other: &Self) -> Self {
        let ([a, b, c, d], [e, f, g, h]) = (self.0, other.0);
        Self([a & e, b & f, c & g, d & h])
    }

    /// The members of either.
    #[must_use]
    pub fn or(mut self, other: &Self) -> Self {
        self.add(other);
        self
    }

    /// The members that `other` lacks.
    #[must_use]
    pub fn without(&self, other: &Self) -> Self {
        self.and(&other.complement())
    }

    /// The ASCII members.
    #[must_use]
    pub fn ascii_part(&self) -> Self {
        Self([self.0[0], self.0[1], 0, 0])
    }

    /// All other bytes.
    #[must_use]
    pub fn complement(&self) -> Self {
        Self(self.0.map(|word| !word))
    }

    /// Whether `byte` is a member.
    #[must_use]
    pub fn has(&self, byte: u8) -> bool {
        self.0[byte as usize / 64] >> (byte % 64) & 1 == 1
    }

    /// The set laid out for vector tests.
    #[must_use]
    pub fn encoded(&self) -> ByteSet {
        let mut members = [false; 256];
        self.iter().for_each(|byte| members[byte as usize] = true);
        ByteSet::from_members(&members)
    }

    /// The members as inclusive ranges.
    #[must_use]
    pub fn ranges(&self) -> Vec<(u8, u8)> {
        let members: Vec<u8> = self.iter().collect();
        members.chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run[run.len() - 1])).collect()
    }
}
