//! Splits a stream into lines of text.

use std::io::{BufRead, BufReader, Read};

use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use super::error::ReadError;

const MAX_LINE_BYTES: usize = 64 << 20;

/// The lines of UTF-8, or of UTF-16 with a byte-order mark. They end in LF, CRLF or CR.
pub struct Lines<R> {
    source: BufReader<DecodeReaderBytes<R, Vec<u8>>>,
    line: Vec<u8>,
    number: usize,
    after_carriage_return: bool,
}

impl<R: Read> Lines<R> {
    pub fn new(source: R) -> Self {
        let decoded = DecodeReaderBytesBuilder::new().utf8_passthru(true).build(source);
        Self { source: BufReader::new(decoded), line: Vec::new(), number: 0, after_carriage_return: false }
    }

    /// Whether the next line may have to wait for the source.
    pub fn may_block(&self) -> bool {
        let buffered = self.source.buffer();
        !buffered.iter().skip(usize::from(self.after_carriage_return)).any(is_line_end)
    }

    /// The next line's number and text, without a byte-order mark or line end.
    pub fn next_line(&mut self) -> Result<Option<(usize, &str)>, ReadError> {
        self.number += 1;
        if !self.fill_line()? {
            return Ok(None);
        }
        let unreadable = |cause: &str| ReadError::at(self.number, format!("{cause}; save it as UTF-8 text"));
        if self.line.contains(&0) {
            return Err(unreadable(
                "a NUL byte, so this is binary data, UTF-32, or UTF-16 without a byte-order mark",
            ));
        }
        let line = str::from_utf8(&self.line).map_err(|error| {
            unreadable(&format!("byte 0x{:02X} is not valid UTF-8", self.line[error.valid_up_to()]))
        })?;
        // Files that were joined end to end have a mark on later lines too.
        Ok(Some((self.number, line.strip_prefix('\u{FEFF}').unwrap_or(line))))
    }

    /// Reads up to the next line end, and tells whether there was a line.
    fn fill_line(&mut self) -> Result<bool, ReadError> {
        self.line.clear();
        loop {
            let chunk = self.source.fill_buf().map_err(ReadError::new)?;
            if chunk.is_empty() {
                return Ok(!self.line.is_empty() && self.line != "\u{FEFF}".as_bytes());
            }
            if std::mem::take(&mut self.after_carriage_return) && chunk[0] == b'\n' {
                self.source.consume(1);
                continue;
            }
            let end = chunk.iter().position(is_line_end);
            let length = end.unwrap_or(chunk.len());
            self.line.extend_from_slice(&chunk[..length]);
            self.after_carriage_return = chunk.get(length) == Some(&b'\r');
            self.source.consume(length + usize::from(end.is_some()));
            if self.line.len() > MAX_LINE_BYTES {
                return Err(ReadError::at(self.number, "a line may hold at most 64 MiB"));
            }
            if end.is_some() {
                return Ok(true);
            }
        }
    }
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}
