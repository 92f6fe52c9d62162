//! What a pattern allows at some point, in words.

use core::fmt;

use regex_dfa_tables::dfa::{ClassRange, LISTED_RANGES};

use super::Found;
use regex_dfa_tables::automaton::{Classifier, Unit};

/// What could have come at the offset of a [`Mismatch`](super::Mismatch).
///
/// It displays as a phrase such as ``"`0`-`9`, `.` or end of input"``.
#[derive(Clone, PartialEq, Eq)]
pub struct Expected {
    bytes: [u64; 4],
    ranges: [Option<(char, char)>; LISTED_RANGES],
    has_unlisted: bool,
    end: bool,
}

impl Expected {
    const ALL_NON_ASCII: (char, char) = ('\u{80}', char::MAX);
    const MOST_EXCEPTIONS: usize = 4;

    pub(crate) fn new(
        classifier: &Classifier<'_>,
        ranges: &[ClassRange],
        end: bool,
        is_live: impl Fn(usize) -> bool,
    ) -> Self {
        let mut expected = Self { bytes: [0; 4], ranges: Default::default(), has_unlisted: false, end };
        let byte_count = if matches!(classifier.unit, Unit::Char { .. }) { 128 } else { 256 };
        for (byte, &class) in classifier.bytes[..byte_count].iter().enumerate() {
            expected.bytes[byte / 64] |= u64::from(is_live(class.into())) << (byte % 64);
        }
        let live = ranges.iter().filter(|range| is_live(range.class as usize));
        if live.clone().count() == ranges.len() && !ranges.is_empty() {
            expected.ranges[0] = Some(Self::ALL_NON_ASCII);
            return expected;
        }
        let mut listed = 0_usize;
        for range in live.clone() {
            let previous = listed.checked_sub(1).and_then(|index| expected.ranges[index].as_mut());
            match previous {
                Some((_, last)) if (*last..range.first).nth(1).is_none() => *last = range.last,
                _ if listed == LISTED_RANGES => break,
                _ => {
                    expected.ranges[listed] = Some((range.first, range.last));
                    listed += 1;
                }
            }
        }
        let listed_end = expected.ranges.iter().flatten().last().map_or('\0', |range| range.1);
        expected.has_unlisted = live.clone().any(|range| {
            range.last > listed_end
                || ranges.iter().filter(|other| other.class == range.class).count() > LISTED_RANGES
        });
        expected
    }

    /// Whether the input could have ended here.
    #[must_use]
    pub const fn allows_end(&self) -> bool {
        self.end
    }

    /// The runs of bytes up to `last` that are, or are not, allowed.
    fn byte_runs(&self, allowed: bool, last: u8) -> impl Iterator<Item = Item> + Clone {
        let has = move |byte: u8| (self.bytes[usize::from(byte / 64)] >> (byte % 64) & 1 == 1) == allowed;
        let found = |byte: u8| if byte.is_ascii() { Found::Char(byte.into()) } else { Found::Byte(byte) };
        (0..=last).filter(move |&byte| has(byte) && (byte == 0 || !has(byte - 1))).flat_map(move |first| {
            let end = (first..=last).take_while(|&byte| has(byte)).last().unwrap_or(first);
            Item::run(found(first), found(end), u32::from(end - first))
        })
    }

    /// The name and last byte of the whole alphabet, if it is shorter to list what is not allowed.
    fn nearly_everything(&self) -> Option<(&'static str, u8)> {
        let (name, last) = if self.ranges[0] == Some(Self::ALL_NON_ASCII) {
            ("any character", 0x7F)
        } else if self.bytes[2..] == [u64::MAX; 2] {
            ("any byte", 0xFF)
        } else {
            return None;
        };
        let is_short = self.byte_runs(false, last).count() <= Self::MOST_EXCEPTIONS;
        (is_short && self.bytes[0].count_ones() + self.bytes[1].count_ones() > 64).then_some((name, last))
    }
}

#[derive(Clone, Copy)]
enum Item {
    One(Found),
    Range(Found, Found),
    Words(&'static str),
}

impl Item {
    /// Two neighbours read better one by one than as a range.
    fn run(first: Found, last: Found, distance: u32) -> impl Iterator<Item = Self> + Clone {
        let head = if distance > 1 { Self::Range(first, last) } else { Self::One(first) };
        core::iter::once(head).chain((distance == 1).then_some(Self::One(last)))
    }
}

fn write_list(f: &mut fmt::Formatter<'_>, items: impl Iterator<Item = Item> + Clone) -> fmt::Result {
    let count = items.clone().count();
    if count == 0 {
        return f.write_str("nothing (the pattern matches no input)");
    }
    for (index, item) in items.enumerate() {
        if index > 0 {
            f.write_str(if index + 1 == count { " or " } else { ", " })?;
        }
        match item {
            Item::One(one) => write!(f, "{one}")?,
            Item::Range(first, last) => write!(f, "{first}-{last}")?,
            Item::Words(words) => f.write_str(words)?,
        }
    }
    Ok(())
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((everything, last)) = self.nearly_everything() {
            f.write_str(if self.end { "end of input or " } else { "" })?;
            f.write_str(everything)?;
            if self.byte_runs(false, last).next().is_none() {
                return Ok(());
            }
            f.write_str(" except ")?;
            return write_list(f, self.byte_runs(false, last));
        }
        let is_all = self.ranges[0] == Some(Self::ALL_NON_ASCII);
        let ranges = self.ranges.iter().flatten().filter(|_| !is_all).flat_map(|&(first, last)| {
            Item::run(Found::Char(first), Found::Char(last), u32::from(last) - u32::from(first))
        });
        let items = (self.byte_runs(true, 0xFF).chain(ranges))
            .chain(is_all.then_some(Item::Words("any non-ASCII character")))
            .chain(self.has_unlisted.then_some(Item::Words("certain other non-ASCII characters")))
            .chain(self.end.then_some(Item::One(Found::End)));
        write_list(f, items)
    }
}

impl fmt::Debug for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Expected({self})")
    }
}
