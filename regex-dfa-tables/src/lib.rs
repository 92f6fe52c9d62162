//! The formats that the compiler of `regex-dfa-kit` writes and its runtime reads.
//!
//! A table borrows its bytes: from statics in generated code, and from an arena in the compiler. So
//! each format is one type, and the macros print it through [`describe`].

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

pub mod automaton;
mod byte_set;
pub mod context;
pub mod describe;
pub mod dfa;
pub mod lexer;
pub mod search;
pub mod steps;
pub mod utf8;
mod word_set;

pub use byte_set::{ByteRange, ByteSet, Share};
pub use word_set::WordSet;
