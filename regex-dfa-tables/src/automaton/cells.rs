//! Arrays of numbers stored as bytes, so that a big table is one token of generated code.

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

    #[inline(always)]
    pub(crate) const fn skip(self, count: usize) -> Self {
        match self {
            Self::U8(cells) => Self::U8(cells.split_at(count).1),
            Self::U16(cells) => Self::U16(cells.split_at(count).1),
            Self::U32(cells) => Self::U32(cells.split_at(count).1),
        }
    }

    #[inline(always)]
    pub(crate) const fn len(self) -> usize {
        match self {
            Self::U8(cells) => cells.len(),
            Self::U16(cells) => cells.len(),
            Self::U32(cells) => cells.len(),
        }
    }
}

/// Data on a cache-line boundary, so that no wide load from it straddles two lines.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
pub struct Aligned<T>(pub T);
