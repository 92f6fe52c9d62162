//! UTF-8 decoding that works in `const` code and on text that may be invalid.

/// A decoded character and the number of bytes it takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scalar {
    /// The code point.
    pub value: u32,
    /// From 1 to 4.
    pub width: usize,
}

/// Whether `byte` can only stand inside a character.
#[inline(always)]
pub const fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// The length of the character that `lead` starts; 1 for a byte that starts none.
#[inline]
pub const fn width(lead: u8) -> usize {
    match lead {
        0xC2..=0xDF => 2,
        0xE0..=0xEF => 3,
        0xF0..=0xF4 => 4,
        _ => 1,
    }
}

/// The character that starts at `at`, if a whole, valid one does.
#[inline(always)]
pub const fn decode(bytes: &[u8], at: usize) -> Option<Scalar> {
    let (value, width, least) = match *bytes.split_at(at).1 {
        [a @ 0..=0x7F, ..] => (a as u32, 1, 0),
        [a @ 0xC2..=0xDF, b @ 0x80..=0xBF, ..] => (of_two([a, b]), 2, 0),
        [a @ 0xE0..=0xEF, b @ 0x80..=0xBF, c @ 0x80..=0xBF, ..] => (of_three([a, b, c]), 3, 0x800),
        [a @ 0xF0..=0xF4, b @ 0x80..=0xBF, c @ 0x80..=0xBF, d @ 0x80..=0xBF, ..] => {
            (of_four([a, b, c, d]), 4, 0x1_0000)
        }
        _ => return None,
    };
    if value < least || char::from_u32(value).is_none() {
        return None;
    }
    Some(Scalar { value, width })
}

/// The valid character that the byte at `at` is part of, and where it starts.
#[inline]
pub const fn enclosing(bytes: &[u8], at: usize) -> Option<(usize, Scalar)> {
    let mut start = at;
    while start > 0 && at - start < 3 && is_continuation(bytes[start]) {
        start -= 1;
    }
    match decode(bytes, start) {
        Some(scalar) if start + scalar.width > at => Some((start, scalar)),
        _ => None,
    }
}

/// The first and last character that `prefix` is a proper prefix of, if there is any.
pub fn completions(prefix: &[u8]) -> Option<(u32, u32)> {
    let lead = *prefix.first()?;
    if prefix.len() >= width(lead) {
        return None;
    }
    let (least_second, most_second) = match lead {
        0xE0 => (0xA0, 0xBF),
        0xED => (0x80, 0x9F),
        0xF0 => (0x90, 0xBF),
        0xF4 => (0x80, 0x8F),
        _ => (0x80, 0xBF),
    };
    let complete = |mut bytes: [u8; 4]| {
        bytes[..prefix.len()].copy_from_slice(prefix);
        decode(&bytes, 0).map(|scalar| scalar.value)
    };
    complete([lead, least_second, 0x80, 0x80]).zip(complete([lead, most_second, 0xBF, 0xBF]))
}

/// Whether `bytes` is valid UTF-8, with a quick way through ASCII.
#[inline]
pub fn is_valid(bytes: &[u8]) -> bool {
    bytes.is_ascii() || core::str::from_utf8(bytes).is_ok()
}

/// The first character of valid UTF-8 that starts with three or four bytes, and the rest.
#[inline(always)]
pub fn split_long(text: &[u8]) -> Option<(u32, &[u8])> {
    match *text {
        [a @ ..0xF0, b, c, ref rest @ ..] => Some((of_three([a, b, c]), rest)),
        [a, b, c, d, ref rest @ ..] => Some((of_four([a, b, c, d]), rest)),
        _ => None,
    }
}

/// The code point in two bytes, which are not checked.
#[inline(always)]
pub const fn of_two([a, b]: [u8; 2]) -> u32 {
    low(a & 0x1F) << 6 | low(b)
}

/// The code point in three bytes, which are not checked.
#[inline(always)]
pub const fn of_three([a, b, c]: [u8; 3]) -> u32 {
    low(a & 0x0F) << 12 | low(b) << 6 | low(c)
}

#[inline(always)]
const fn of_four([a, b, c, d]: [u8; 4]) -> u32 {
    low(a & 0x07) << 18 | low(b) << 12 | low(c) << 6 | low(d)
}

/// The bits that a continuation byte carries.
#[inline(always)]
const fn low(byte: u8) -> u32 {
    (byte & 0x3F) as u32
}

/// Where the character starts that `bytes` ends in the middle of; else its length.
pub fn unfinished_start(bytes: &[u8]) -> usize {
    let mut starts = bytes.len().saturating_sub(3)..bytes.len();
    starts.find(|&start| completions(&bytes[start..]).is_some()).unwrap_or(bytes.len())
}

/// The character at `at` of valid UTF-8, whose first byte is `lead`, if it has one or two bytes;
/// and where it ends. Words mix these two at random, so no branch tells them apart.
#[inline(always)]
pub fn narrow_at(text: &[u8], at: usize, lead: u8) -> Option<(usize, usize)> {
    let last = at + usize::from(lead >> 7);
    let wide = of_two([lead, *text.get(last)?]);
    Some((core::hint::select_unpredictable(lead < 0x80, u32::from(lead & 0x7F), wide) as usize, last + 1))
}
