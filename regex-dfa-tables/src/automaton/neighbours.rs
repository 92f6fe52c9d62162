//! What assertions see on either side of an offset.

use super::{Classifier, Unit};
use crate::context::Kind;
use crate::describe::formats;
use crate::utf8;

formats! {
    /// The [`Kind`] of each class.
    pub struct Neighbours<'a> {
        /// The low nibble once the class has been read, the high one before.
        pub kinds: &'a [u8],
    }
}

impl Neighbours<'_> {
    /// The kind of a symbol of `class` that is about to be read, as an index.
    #[inline(always)]
    pub const fn ahead(self, class: usize) -> usize {
        (self.kinds[class] >> 4) as usize
    }

    /// The kind of a symbol of `class` that has just been read, as an index.
    #[inline(always)]
    pub const fn behind(self, class: usize) -> usize {
        (self.kinds[class] & 0x0F) as usize
    }

    /// The kind of what ends at `at`, as an index.
    #[inline(always)]
    pub const fn before(self, classifier: &Classifier<'_>, input: &[u8], at: usize) -> usize {
        if at == 0 { Kind::Edge as usize } else { self.behind(classifier.class_before(input, at).0) }
    }
}

impl Classifier<'_> {
    /// `at`, or if that is inside a unit, the unit's end.
    #[inline]
    pub fn next_boundary(&self, input: &[u8], at: usize) -> usize {
        let is_inside =
            at < input.len() && utf8::is_continuation(input[at]) && matches!(self.unit, Unit::Char { .. });
        if is_inside { end_of_char(input, at) } else { at }
    }

    /// The class and length of the unit that ends at `end`.
    #[inline(always)]
    pub const fn class_before(&self, input: &[u8], end: usize) -> (usize, usize) {
        match self.unit {
            Unit::Char { invalid } if input[end - 1] >= 0x80 => match utf8::enclosing(input, end - 1) {
                Some((start, scalar)) if start + scalar.width == end => {
                    (self.wide.get(scalar.value), scalar.width)
                }
                _ => (invalid, 1),
            },
            _ => self.class_at(input, end - 1),
        }
    }
}

#[cold]
fn end_of_char(input: &[u8], at: usize) -> usize {
    utf8::enclosing(input, at).map_or(at, |(start, scalar)| start + scalar.width)
}
