//! Reads text and automaton files, however they were saved.
//!
//! Nothing here uses the rest of the command, so a fuzz target can include the module by path.

mod cells;
mod header;
mod jflap;
mod lines;
mod table;

use std::fmt;
use std::io::Read;

use regex_dfa::automata::{self, CharSet, Nfa};

pub use lines::Lines;

const MAX_FILE_BYTES: usize = 1 << 20;

/// Why a file cannot be read.
#[derive(Debug)]
pub struct ReadError {
    line: Option<usize>,
    cause: String,
}

impl ReadError {
    fn new(cause: impl fmt::Display) -> Self {
        Self { line: None, cause: cause.to_string() }
    }

    fn at(line: usize, cause: impl fmt::Display) -> Self {
        Self { line: Some(line), ..Self::new(cause) }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

impl std::error::Error for ReadError {}

impl From<automata::Error> for ReadError {
    fn from(error: automata::Error) -> Self {
        Self::new(error)
    }
}

/// Reads a transition table or a JFLAP file. The content tells which it is.
pub fn read_automaton(file: impl Read) -> Result<Nfa, ReadError> {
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

/// The characters of a range written as `a-z` or `[a-z]`.
fn range(text: &str) -> Option<CharSet> {
    match text.chars().collect::<Vec<_>>()[..] {
        [first, '-', last] | ['[', first, '-', last, ']'] if first <= last => Some((first..=last).into()),
        _ => None,
    }
}

/// Text from a file, made short and printable for a message.
fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    let shown: String =
        text.chars().take(SHOWN).map(|char| if char.is_control() { ' ' } else { char }).collect();
    format!("`{shown}{}`", if text.chars().nth(SHOWN).is_some() { "…" } else { "" })
}
