//! Splits text into lines, however an editor saved it.

use std::io::{self, BufRead};

use crate::encoding::{as_utf8, nul_on_line};

/// Calls `visit` with each line's number and bytes, without the byte-order mark or line end.
///
/// UTF-16 with a byte-order mark is converted to UTF-8. Lines end in LF, CRLF or CR.
pub fn for_each_line(
    input: impl BufRead,
    mut visit: impl FnMut(usize, &[u8]) -> io::Result<()>,
) -> io::Result<()> {
    let mut number = 0;
    for piece in as_utf8(input)?.split(b'\n') {
        let piece = piece?;
        let piece = piece.strip_suffix(b"\r").unwrap_or(&piece);
        for line in piece.split(|&byte| byte == b'\r') {
            number += 1;
            if line.contains(&0) {
                return Err(nul_on_line(number));
            }
            // Files that were joined end to end have a mark on later lines too.
            visit(number, line.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(line))?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(input: &[u8]) -> io::Result<Vec<String>> {
        let mut lines = Vec::new();
        for_each_line(input, |number, line| {
            lines.push(format!("{number}:{}", String::from_utf8_lossy(line)));
            Ok(())
        })?;
        Ok(lines)
    }

    #[test]
    fn encodings_and_line_ends_do_not_change_the_lines() {
        let utf16 = "\u{FEFF}é\r\n\r\n💩\r\n".encode_utf16();
        for input in [
            Vec::from("é\n\n💩"),
            Vec::from("é\r\r💩\r"),
            Vec::from("\u{FEFF}é\r\n\r\n💩\r\n"),
            utf16.clone().flat_map(u16::to_le_bytes).collect(),
            utf16.flat_map(u16::to_be_bytes).collect(),
        ] {
            assert_eq!(lines(&input).unwrap(), ["1:é", "2:", "3:💩"], "{input:?}");
        }
    }

    #[test]
    fn undecodable_text_is_an_error_with_a_way_out() {
        for input in [&b"a\0b\0"[..], b"\xFF\xFEa", b"\xFF\xFE\x00\xD8", b"\xFF\xFE\0\0a\0\0\0"] {
            let message = lines(input).unwrap_err().to_string();
            assert!(message.ends_with("save it as UTF-8 text"), "{message}");
        }
    }
}
