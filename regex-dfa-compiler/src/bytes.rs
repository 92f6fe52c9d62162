//! A set of bytes, as the planners handle it.

use alloc::vec::Vec;

use regex_dfa_tables::ByteSet;

/// Whether each byte is a member.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bytes(pub [bool; 256]);

impl Bytes {
    /// The bytes that pass `test`.
    pub fn matching(mut test: impl FnMut(u8) -> bool) -> Self {
        let mut members = [false; 256];
        for byte in 0..=255 {
            members[usize::from(byte)] = test(byte);
        }
        Self(members)
    }

    /// The members, in order.
    pub fn iter(&self) -> impl Iterator<Item = u8> + Clone {
        (0..=255).filter(|&byte| self.has(byte))
    }

    /// Adds the members of `other`.
    pub fn add(&mut self, other: &Self) {
        let mut byte = 0;
        while byte < 256 {
            self.0[byte] |= other.0[byte];
            byte += 1;
        }
    }

    /// Whether `byte` is a member.
    #[must_use]
    pub fn has(&self, byte: u8) -> bool {
        self.0[usize::from(byte)]
    }

    /// The set laid out for vector tests.
    #[must_use]
    pub fn encoded(&self) -> ByteSet {
        ByteSet::from_members(&self.0)
    }

    /// The members as inclusive ranges.
    #[must_use]
    pub fn ranges(&self) -> Vec<(u8, u8)> {
        let members: Vec<u8> = self.iter().collect();
        members.chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run[run.len() - 1])).collect()
    }
}
