//! Arrays of numbers stored as bytes, so that a big table is one token of generated code.

use crate::describe::{Describe, Visitor};

/// Little-endian numbers of the narrowest width that holds them all.
#[derive(Clone, Copy, Debug)]
pub enum Cells<'a> {
    /// One byte each.
    U8(&'a [u8]),
    /// Two bytes each.
    U16(&'a [[u8; 2]]),
    /// Four bytes each.
    U32(&'a [[u8; 4]]),
}

impl<'a> Cells<'a> {
    /// Reads `bytes` as numbers of `width` bytes.
    #[inline(always)]
    #[must_use]
    pub const fn new(width: usize, bytes: &'a [u8]) -> Self {
        match width {
            1 => Self::U8(bytes),
            2 => Self::U16(bytes.as_chunks().0),
            _ => Self::U32(bytes.as_chunks().0),
        }
    }

    /// The number at `index`.
    #[inline(always)]
    #[must_use]
    pub const fn get(self, index: usize) -> usize {
        match self {
            Self::U8(cells) => cells[index] as usize,
            Self::U16(cells) => u16::from_le_bytes(cells[index]) as usize,
            Self::U32(cells) => u32::from_le_bytes(cells[index]) as usize,
        }
    }

    /// The numbers after the first `count`.
    #[inline(always)]
    pub const fn skip(self, count: usize) -> Self {
        match self {
            Self::U8(cells) => Self::U8(cells.split_at(count).1),
            Self::U16(cells) => Self::U16(cells.split_at(count).1),
            Self::U32(cells) => Self::U32(cells.split_at(count).1),
        }
    }

    /// How many numbers there are.
    #[inline(always)]
    #[expect(clippy::len_without_is_empty, reason = "no reader asks")]
    pub const fn len(self) -> usize {
        match self {
            Self::U8(cells) => cells.len(),
            Self::U16(cells) => cells.len(),
            Self::U32(cells) => cells.len(),
        }
    }
}

impl Describe for Cells<'_> {
    #[inline]
    fn describe(&self, to: &mut dyn Visitor) {
        let (width, bytes): (usize, &[u8]) = match *self {
            Self::U8(cells) => (1, cells),
            Self::U16(cells) => (2, cells.as_flattened()),
            Self::U32(cells) => (4, cells.as_flattened()),
        };
        to.call("Cells::new", &[&width, &bytes]);
    }
}

/// Data on a cache-line boundary, so that no wide load from it straddles two lines.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
pub struct Aligned<T>(pub T);
