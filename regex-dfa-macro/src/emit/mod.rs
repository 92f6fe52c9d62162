//! Printing code as formatted text.
//!
//! Text is much quicker to build than tokens in an unoptimised macro, and it is what `inspect_dfa!`
//! shows. Nothing that a user wrote enters it except as an escaped literal.

mod code;
mod literals;
mod tables;

pub(crate) use code::{Code, emit, module, tokens};
pub(crate) use literals::{byte, byte_ranges, byte_set, byte_string};
