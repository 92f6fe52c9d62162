//! Why the command stops with exit code 2.

use std::{fmt, io};

use regex_dfa::{automata, dynamic};

pub enum Failure {
    /// Whoever read the output has seen enough.
    ClosedPipe,
    Message(String),
}

impl Failure {
    pub fn new(message: impl fmt::Display) -> Self {
        Self::Message(message.to_string())
    }
}

/// Errors in reading carry their file's name, so a bare one comes from the output.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::new(format!("cannot write the output: {error}")),
        }
    }
}

impl From<automata::Error> for Failure {
    fn from(error: automata::Error) -> Self {
        Self::new(error)
    }
}

impl From<dynamic::PatternError> for Failure {
    fn from(error: dynamic::PatternError) -> Self {
        Self::new(error)
    }
}
