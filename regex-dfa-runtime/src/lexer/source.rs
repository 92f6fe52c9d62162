//! The two kinds of input.

use core::ops::Range;

/// What a lexer reads: `str` or `[u8]`.
pub trait Source: sealed::Source + 'static {
    /// What [`Lexer::ahead`](super::Lexer::ahead) yields: `char` or `u8`.
    type Symbol;

    #[doc(hidden)]
    fn symbols(&self) -> impl Iterator<Item = Self::Symbol> + Clone;
}

pub(super) mod sealed {
    pub trait Source {
        const IS_TEXT: bool;

        fn bytes(&self) -> &[u8];

        /// Empty for a range that is not inside the source.
        fn part(&self, range: core::ops::Range<usize>) -> &Self;

        /// The first offset from `at` on, which must be in the source, where a token may end.
        fn boundary(&self, at: usize) -> usize;

        /// Holds the valid part of a stream.
        #[cfg(feature = "std")]
        type Buffer: Default + core::ops::Deref<Target = Self>;

        /// Appends the valid start of `bytes`, and gives its length.
        #[cfg(feature = "std")]
        fn append(buffer: &mut Self::Buffer, bytes: &[u8]) -> usize;

        #[cfg(feature = "std")]
        fn discard(buffer: &mut Self::Buffer, len: usize);
    }
}

impl Source for str {
    type Symbol = char;

    #[inline]
    fn symbols(&self) -> impl Iterator<Item = char> + Clone {
        self.chars()
    }
}

impl sealed::Source for str {
    const IS_TEXT: bool = true;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> &Self {
        self.get(range).unwrap_or_default()
    }

    #[inline]
    fn boundary(&self, at: usize) -> usize {
        (at..self.len()).find(|&at| self.is_char_boundary(at)).unwrap_or(self.len())
    }

    #[cfg(feature = "std")]
    type Buffer = alloc::string::String;

    #[cfg(feature = "std")]
    fn append(buffer: &mut Self::Buffer, bytes: &[u8]) -> usize {
        let text =
            core::str::from_utf8(bytes).or_else(|error| core::str::from_utf8(&bytes[..error.valid_up_to()]));
        let text = text.unwrap_or_default();
        buffer.push_str(text);
        text.len()
    }

    #[cfg(feature = "std")]
    fn discard(buffer: &mut Self::Buffer, len: usize) {
        buffer.drain(..len);
    }
}

impl Source for [u8] {
    type Symbol = u8;

    #[inline]
    fn symbols(&self) -> impl Iterator<Item = u8> + Clone {
        self.iter().copied()
    }
}

impl sealed::Source for [u8] {
    const IS_TEXT: bool = false;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> &Self {
        self.get(range).unwrap_or_default()
    }

    #[inline]
    fn boundary(&self, at: usize) -> usize {
        at
    }

    #[cfg(feature = "std")]
    type Buffer = alloc::vec::Vec<u8>;

    #[cfg(feature = "std")]
    fn append(buffer: &mut Self::Buffer, bytes: &[u8]) -> usize {
        buffer.extend_from_slice(bytes);
        bytes.len()
    }

    #[cfg(feature = "std")]
    fn discard(buffer: &mut Self::Buffer, len: usize) {
        buffer.drain(..len);
    }
}
