//! From a pattern to its automata, and from those to a plan: plain data, which the macros print and
//! the run-time engines run.
//!
//! Depend on `regex-dfa-kit`, not on this package: only what that re-exports is stable.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

extern crate alloc;

mod bytes;
pub mod construction;
pub mod dfa;
mod encode;
pub mod lexer;
pub mod search;
pub mod sorted;
pub mod split;
mod steps;
#[cfg(feature = "toolkit")]
pub mod toolkit;

pub use bytes::Bytes;
pub use encode::{Arena, position_table};
