//! Reads text and automaton files, however they were saved.
//!
//! Nothing here uses the rest of the command, so a fuzz target can include the module by path.

mod cells;
mod diagram;
mod error;
mod header;
mod jflap;
mod label;
mod lines;
mod table;

use std::io::Read;

pub use diagram::Diagram;
use error::ReadError;
pub use lines::Lines;

const MAX_FILE_BYTES: usize = 1 << 20;

/// Reads a transition table or a JFLAP file. The content tells which it is.
pub fn read_automaton(file: impl Read) -> Result<Diagram, ReadError> {
    let mut lines = Lines::new(file);
    let mut text = String::new();
    while let Some((number, line)) = lines.next_line()? {
        if line.contains(char::REPLACEMENT_CHARACTER) {
            return Err(ReadError::at(number, "a character is damaged; retype it and save as UTF-8"));
        }
        if text.len() + line.len() >= MAX_FILE_BYTES {
            return Err(ReadError::new("an automaton file may hold at most 1 MiB of text"));
        }
        text.extend([line, "\n"]);
    }
    let is_xml = ["<?xml", "<!", "<structure"].iter().any(|start| text.trim_start().starts_with(start));
    if is_xml { jflap::read(&text) } else { table::read(&text) }
}
