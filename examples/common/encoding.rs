//! Reads text as UTF-8, however an editor saved it.

use std::io::{self, BufRead, Cursor, Read};

/// Converts UTF-16 that has a byte-order mark. Other input passes through unchecked.
pub fn as_utf8<'a>(mut input: impl BufRead + 'a) -> io::Result<Box<dyn BufRead + 'a>> {
    let mut head = Vec::new();
    input.by_ref().take(2).read_to_end(&mut head)?;
    let code_unit = match head[..] {
        [0xFF, 0xFE] => u16::from_le_bytes,
        [0xFE, 0xFF] => u16::from_be_bytes,
        _ => return Ok(Box::new(Cursor::new(head).chain(input))),
    };
    let mut bytes = Vec::new();
    input.read_to_end(&mut bytes)?;
    let (pairs, odd_byte) = bytes.as_chunks();
    match char::decode_utf16(pairs.iter().copied().map(code_unit)).collect::<Result<String, _>>() {
        Ok(text) if odd_byte.is_empty() => Ok(Box::new(Cursor::new(text))),
        _ => Err(unreadable("the text is marked as UTF-16 but is not valid UTF-16")),
    }
}

pub fn unreadable(cause: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, format!("{cause}; save it as UTF-8 text"))
}

/// The error for a NUL byte, which no text file holds.
pub fn nul_on_line(number: usize) -> io::Error {
    unreadable(&format!(
        "line {number} holds a NUL byte, so this is binary data, UTF-32, or UTF-16 without a byte-order mark"
    ))
}
