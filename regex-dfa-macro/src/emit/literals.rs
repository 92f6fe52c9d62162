//! Bytes as Rust literals.

pub(crate) fn byte(byte: u8) -> String {
    match byte {
        b'"' => "b'\"'".into(),
        b' '..=b'~' | b'\n' | b'\r' | b'\t' => format!("b'{}'", byte.escape_ascii()),
        _ => format!("0x{byte:02X}"),
    }
}

/// A pattern that matches the bytes of `ranges`.
pub(crate) fn byte_ranges(ranges: &[(u8, u8)]) -> String {
    let range = |&(first, last): &(u8, u8)| {
        if first == last { byte(first) } else { format!("{}..={}", byte(first), byte(last)) }
    };
    ranges.iter().map(range).collect::<Vec<_>>().join(" | ")
}

/// A constant expression for the set of the bytes of `ranges`.
pub(crate) fn byte_set(ranges: &[(u8, u8)]) -> String {
    let ranges: Vec<_> =
        ranges.iter().map(|&(first, last)| format!("({}, {})", byte(first), byte(last))).collect();
    format!("rt::ByteSet::new(&[{}])", ranges.join(", "))
}

/// Bytes that are likely to be text.
pub(crate) fn byte_string(bytes: &[u8]) -> String {
    format!("b\"{}\"", bytes.escape_ascii())
}

/// Bytes that are numbers, in lines of sixteen.
pub(super) fn long_byte_string(bytes: &[u8]) -> String {
    const HEX: &[u8; 16] = b"0123456789ABCDEF";
    let mut text = Vec::with_capacity(bytes.len() * 5);
    for line in bytes.chunks(16) {
        text.extend_from_slice(b"\\\n    ");
        for &byte in line {
            text.extend_from_slice(&[b'\\', b'x', HEX[usize::from(byte >> 4)], HEX[usize::from(byte & 15)]]);
        }
    }
    format!("b\"{}\"", String::from_utf8_lossy(&text))
}
