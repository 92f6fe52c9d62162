//! The steps that the hand-written parsers are made of. All are inlined.

use std::ops::RangeInclusive;

/// A set of ASCII bytes, which one load tests.
pub struct Class([bool; 256]);

impl Class {
    pub const fn new(ranges: &[RangeInclusive<u8>], others: &[u8]) -> Self {
        let (mut members, mut index) = ([false; 256], 0);
        while index < ranges.len() {
            let mut byte = *ranges[index].start();
            while byte <= *ranges[index].end() {
                members[byte as usize] = true;
                byte += 1;
            }
            index += 1;
        }
        index = 0;
        while index < others.len() {
            members[others[index] as usize] = true;
            index += 1;
        }
        Self(members)
    }
}

/// The text that is left to read.
pub struct Cursor<'a>(pub &'a str);

impl<'a> Cursor<'a> {
    #[inline(always)]
    fn take(&mut self, length: usize) -> Option<&'a str> {
        let taken;
        (taken, self.0) = self.0.split_at_checked(length)?;
        Some(taken)
    }

    /// One byte or more for which `is_member` holds.
    #[inline(always)]
    pub fn run(&mut self, is_member: impl Fn(&u8) -> bool) -> Option<&'a str> {
        let length = self.0.bytes().position(|byte| !is_member(&byte)).unwrap_or(self.0.len());
        self.take(length).filter(|run| !run.is_empty())
    }

    #[inline(always)]
    pub fn class(&mut self, class: &Class) -> Option<&'a str> {
        self.run(|&byte| class.0[usize::from(byte)])
    }

    #[inline(always)]
    pub fn digits(&mut self) -> Option<&'a str> {
        self.run(u8::is_ascii_digit)
    }

    /// Exactly `count` digits, tested without a branch for each.
    #[inline(always)]
    pub fn fixed_digits(&mut self, count: usize) -> Option<&'a str> {
        self.take(count).filter(|text| text.bytes().fold(true, |all, byte| all & byte.is_ascii_digit()))
    }

    /// The text up to the offset that `find` gives, or else all of it. Long fields use memchr this way.
    #[inline(always)]
    pub fn until(&mut self, find: impl Fn(&[u8]) -> Option<usize>) -> Option<&'a str> {
        self.take(find(self.0.as_bytes()).unwrap_or(self.0.len()))
    }

    #[inline(always)]
    pub fn literal(&mut self, literal: &str) -> Option<&mut Self> {
        self.0 = self.0.strip_prefix(literal)?;
        Some(self)
    }

    /// A field that is there only if `mark` comes first.
    #[inline(always)]
    pub fn optional(
        &mut self,
        mark: &str,
        field: impl Fn(&mut Self) -> Option<&'a str>,
    ) -> Option<Option<&'a str>> {
        self.literal(mark).map_or(Some(None), |rest| field(rest).map(Some))
    }

    /// Gives `fields` if nothing is left.
    #[inline(always)]
    pub fn end<T>(&self, fields: T) -> Option<T> {
        self.0.is_empty().then_some(fields)
    }
}
