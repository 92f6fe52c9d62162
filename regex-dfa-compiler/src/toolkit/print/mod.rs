//! An expression as text that parses back to the same language.

mod names;
mod printer;
mod rust;
mod textbook;

pub(super) use printer::printed_length;
