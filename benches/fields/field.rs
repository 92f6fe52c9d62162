//! How fields are converted and consumed, which is the same for every engine.

use std::hint::black_box;

/// A value that a parser gives.
pub trait Field {
    /// Hands the value to code that the optimiser cannot see, and gives a checksum of it.
    fn consume(self) -> usize;
}

/// What a hand-written parser does to make a field of this type from the text `T`.
pub trait Convert<T>: Sized {
    fn convert(text: T) -> Option<Self>;
}

impl Field for &str {
    /// All engines read the same buffer, so the address tells where the field starts.
    #[inline]
    fn consume(self) -> usize {
        let text = black_box(self);
        text.as_ptr().addr().wrapping_add(text.len() << 20)
    }
}

impl<'a> Convert<&'a str> for &'a str {
    #[inline]
    fn convert(text: &'a str) -> Option<Self> {
        Some(text)
    }
}

impl<F: Field> Field for Option<F> {
    #[inline]
    fn consume(self) -> usize {
        self.map_or(usize::MAX, F::consume)
    }
}

impl<T, F: Convert<T>> Convert<Option<T>> for Option<F> {
    #[inline]
    fn convert(text: Option<T>) -> Option<Self> {
        text.map_or(Some(None), |text| F::convert(text).map(Some))
    }
}

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl Field for $number {
            #[inline]
            fn consume(self) -> usize {
                black_box(self) as usize
            }
        }

        impl Convert<&str> for $number {
            #[inline]
            fn convert(text: &str) -> Option<Self> {
                text.parse().ok()
            }
        }
    )*};
}

numbers!(u8 u16 u32);

/// The checksum `sum`, with one more field.
#[inline]
pub fn mix<F: Field>(sum: usize, field: F) -> usize {
    sum.rotate_left(7) ^ field.consume()
}

/// The checksum `sum`, with the regex crate's groups as further fields.
pub fn groups(sum: usize, captures: &regex::Captures) -> usize {
    captures.iter().skip(1).map(|group| group.map(|group| group.as_str())).fold(sum, mix)
}

/// Sums the checksums that `parse` gives for the valid lines.
#[inline]
pub fn pass(lines: &[&str], parse: impl Fn(&str) -> Option<usize>) -> usize {
    lines.iter().map(|line| parse(line).unwrap_or(1)).fold(0, usize::wrapping_add)
}
