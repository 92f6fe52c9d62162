//! The shared types, vector kernels and constructions behind `regex-dfa-kit`.
//!
//! Depend on that package, not on this one: it pins this crate's exact version, and only what it
//! re-exports is stable.

#![no_std]
#![warn(missing_docs)]
#![cfg_attr(feature = "simd", deny(unsafe_code))]
#![cfg_attr(not(feature = "simd"), forbid(unsafe_code))]
#![warn(clippy::undocumented_unsafe_blocks)]

#[cfg(any(feature = "alloc", test))]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[cfg(feature = "automata")]
pub mod automata;
#[cfg(feature = "construction")]
#[doc(hidden)]
pub mod construction;
#[doc(hidden)]
pub mod context;
mod dfa;
#[cfg(feature = "dynamic")]
pub mod dynamic;
mod engine;
mod expansion;
#[doc(hidden)]
pub mod fallback;
#[cfg(feature = "construction")]
#[doc(hidden)]
pub mod grammar;
pub mod lexer;
#[cfg(feature = "construction")]
#[doc(hidden)]
pub mod plan;
pub mod search;
#[cfg(feature = "construction")]
#[doc(hidden)]
pub mod search_plan;
mod shapes;
mod tables;
mod text;
mod utf8;
mod vector;

pub use dfa::{Cursor, Dfa, Expected, Found, Mismatch};
pub use expansion::Expansion;

/// What generated code refers to.
#[doc(hidden)]
pub mod support {
    pub use core::option::Option;

    pub use crate::dfa::{ClassRange, Language, Recognizer, Trust, new_dfa};
    pub use crate::engine::*;
    pub use crate::expansion::new_expansion;
    pub use crate::fallback::{PositionSets, PositionTable, Simulator};
    pub use crate::lexer::support::*;
    pub use crate::search::{new_bytes_regex, new_regex};
    pub use crate::shapes::*;
    pub use crate::tables::{Aligned, Cells, Classifier, Condenser, Neighbours, Table, Trie, Unit};
    pub use crate::vector::{Buckets, ByteSet, Isa, Level, PairRows, limit_vectors, run_end};
}
