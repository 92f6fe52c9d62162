//! The two kinds of input, `str` and `[u8]`, behind one trait that users cannot name.

use core::ops::Range;

/// `str` or `[u8]`.
pub trait Text: 'static {
    /// Whether it is `str`.
    const IS_TEXT: bool;

    /// `String` or `Vec<u8>`.
    #[cfg(feature = "alloc")]
    type Buffer: Default + core::ops::Deref<Target = Self>;

    /// All of it as bytes.
    fn bytes(&self) -> &[u8];

    /// All of it as text, if it is valid UTF-8.
    fn as_utf8(&self) -> Option<&str>;

    /// A part of it; empty for a range that is not inside it.
    fn part(&self, range: Range<usize>) -> &Self;

    /// The first offset from `at` on, which must be inside, where a part may end.
    fn boundary(&self, at: usize) -> usize;

    /// The longest start of `bytes` that is valid.
    fn valid_prefix(bytes: &[u8]) -> &Self;

    /// Appends it to `buffer`.
    #[cfg(feature = "alloc")]
    fn push_to(&self, buffer: &mut Self::Buffer);

    /// Removes the first `len` bytes of `buffer`.
    #[cfg(feature = "alloc")]
    fn discard(buffer: &mut Self::Buffer, len: usize);
}

/// The methods that read the same for both kinds.
macro_rules! common_methods {
    ($buffer:ty, $append:ident) => {
        #[cfg(feature = "alloc")]
        type Buffer = $buffer;

        #[inline(always)]
        fn bytes(&self) -> &[u8] {
            self.as_ref()
        }

        #[inline(always)]
        fn part(&self, range: Range<usize>) -> &Self {
            self.get(range).unwrap_or_else(|| {
                crate::cold_path();
                Default::default()
            })
        }

        #[cfg(feature = "alloc")]
        #[inline]
        fn push_to(&self, buffer: &mut Self::Buffer) {
            buffer.$append(self);
        }

        #[cfg(feature = "alloc")]
        fn discard(buffer: &mut Self::Buffer, len: usize) {
            buffer.drain(..len);
        }
    };
}

impl Text for str {
    const IS_TEXT: bool = true;

    common_methods!(alloc::string::String, push_str);

    #[inline(always)]
    fn as_utf8(&self) -> Option<&str> {
        Some(self)
    }

    #[inline]
    fn boundary(&self, mut at: usize) -> usize {
        while self.as_bytes().get(at).is_some_and(|&byte| regex_dfa_tables::utf8::is_continuation(byte)) {
            at += 1;
        }
        at
    }

    fn valid_prefix(bytes: &[u8]) -> &Self {
        core::str::from_utf8(bytes)
            .or_else(|error| core::str::from_utf8(&bytes[..error.valid_up_to()]))
            .unwrap_or_default()
    }
}

impl Text for [u8] {
    const IS_TEXT: bool = false;

    common_methods!(alloc::vec::Vec<u8>, extend_from_slice);

    #[inline]
    fn as_utf8(&self) -> Option<&str> {
        core::str::from_utf8(self).ok()
    }

    #[inline]
    fn boundary(&self, at: usize) -> usize {
        at
    }

    fn valid_prefix(bytes: &[u8]) -> &Self {
        bytes
    }
}
