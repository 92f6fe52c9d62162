//! A set of bytes, laid out for vector tests.

use crate::describe::{Describe, Visitor};

/// The most ranges that are tested one by one, where there is no byte shuffle.
const MOST_RANGES: usize = 6;

/// A set of bytes. For a constant set, the optimiser keeps only the cheapest test.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ByteSet {
    /// Indexed by a byte's top bit and low nibble; its other three bits pick a bit of the entry.
    pub nibbles: [[u8; 16]; 2],
    /// The set or its complement as ranges.
    pub ranges: [(u8, u8); MOST_RANGES],
    /// How many ranges there are; `ranges` holds them only if they fit.
    pub range_count: u8,
    /// Whether `ranges` are those of the complement.
    pub ranges_are_complement: bool,
    /// How many bytes from 0x80 up are members.
    pub non_ascii: Share,
}

/// How many of the non-ASCII bytes a set holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it")]
pub enum Share {
    None,
    Some,
    All,
}

/// The bytes that are from `first` to `last` once the `ignored` bits are set.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "the type's comment says it")]
pub struct ByteRange {
    pub first: u8,
    pub last: u8,
    pub ignored: u8,
}

impl ByteSet {
    /// The bytes in any of the inclusive `ranges`.
    #[must_use]
    pub const fn new(ranges: &[(u8, u8)]) -> Self {
        let mut members = [false; 256];
        let mut index = 0;
        while index < ranges.len() {
            let mut byte = ranges[index].0 as usize;
            while byte <= ranges[index].1 as usize {
                members[byte] = true;
                byte += 1;
            }
            index += 1;
        }
        Self::from_members(&members)
    }

    /// A set from its fields. The compiler takes a hundred times as long to evaluate [`new`](Self::new).
    #[must_use]
    pub const fn laid_out(ascii: [u8; 16], other: [u8; 16], layout: [u8; 15]) -> Self {
        let [a, b, c, d, e, f, g, h, i, j, k, l, range_count, complement, share] = layout;
        Self {
            nibbles: [ascii, other],
            ranges: [(a, b), (c, d), (e, f), (g, h), (i, j), (k, l)],
            range_count,
            ranges_are_complement: complement == 1,
            non_ascii: [Share::None, Share::Some, Share::All][share as usize],
        }
    }

    /// The bytes whose entry is true.
    pub const fn from_members(members: &[bool; 256]) -> Self {
        let mut nibbles = [[0; 16]; 2];
        let (mut byte, mut non_ascii) = (0, 0);
        while byte < 256 {
            if members[byte] {
                nibbles[byte / 128][byte % 16] |= 1 << (byte / 16 % 8);
                non_ascii += byte / 128;
            }
            byte += 1;
        }
        // A set that holds the last byte is mostly written as what it leaves out, like `[^"]`.
        let ranges_are_complement = members[255];
        let mut ranges = [(0, 0); MOST_RANGES];
        let (mut byte, mut count) = (0, 0);
        while byte < 256 {
            let first = byte;
            while byte < 256 && members[byte] != ranges_are_complement {
                byte += 1;
            }
            if byte > first {
                if count < MOST_RANGES {
                    ranges[count] = (first as u8, (byte - 1) as u8);
                }
                count += 1;
            }
            byte += 1;
        }
        let non_ascii = match non_ascii {
            0 => Share::None,
            128 => Share::All,
            _ => Share::Some,
        };
        Self { nibbles, ranges, range_count: count as u8, ranges_are_complement, non_ascii }
    }

    /// Whether `byte` is in the set.
    #[inline(always)]
    #[must_use]
    pub const fn contains(&self, byte: u8) -> bool {
        self.nibbles[(byte / 128) as usize][(byte % 16) as usize] >> (byte / 16 % 8) & 1 == 1
    }

    /// The member of a set that has just one.
    #[inline(always)]
    pub fn only_member(&self) -> Option<u8> {
        let (first, last) = self.ranges[0];
        (self.range_count == 1 && first == last && !self.ranges_are_complement).then_some(first)
    }

    /// The set or its complement, if that is one range, or two that differ in one bit, like `[A-Za-z]`.
    #[inline(always)]
    pub fn only_range(&self) -> Option<ByteRange> {
        let [(low, high), (first, last), ..] = self.ranges;
        let ignored = low ^ first;
        match self.range_count {
            1 => Some(ByteRange { first: low, last: high, ignored: 0 }),
            2 if ignored.is_power_of_two() && high ^ last == ignored && low ^ high < ignored => {
                Some(ByteRange { first, last, ignored })
            }
            _ => None,
        }
    }

    /// The same set, with nothing to show that a cheaper test would do.
    #[inline(always)]
    pub fn in_general_form(&self) -> Self {
        Self { range_count: u8::MAX, non_ascii: Share::Some, ..*self }
    }

    /// The ASCII members. Their ranges are not worked out, but marked as too many.
    #[inline(always)]
    pub fn ascii_part(&self) -> Self {
        match self.non_ascii {
            Share::None => *self,
            _ => Self {
                nibbles: [self.nibbles[0], [0; 16]],
                range_count: u8::MAX,
                non_ascii: Share::None,
                ..*self
            },
        }
    }

    /// The ranges of the set or its complement, if there are few enough.
    #[inline(always)]
    pub fn few_ranges(&self) -> Option<&[(u8, u8)]> {
        self.ranges.get(..usize::from(self.range_count))
    }
}

impl Describe for ByteSet {
    #[inline]
    fn describe(&self, to: &mut dyn Visitor) {
        let mut layout = [0; 15];
        layout[..12].copy_from_slice(self.ranges.map(<[u8; 2]>::from).as_flattened());
        layout[12..].copy_from_slice(&[
            self.range_count,
            self.ranges_are_complement.into(),
            self.non_ascii as u8,
        ]);
        to.call("ByteSet::laid_out", &[&self.nibbles[0], &self.nibbles[1], &layout]);
    }
}
