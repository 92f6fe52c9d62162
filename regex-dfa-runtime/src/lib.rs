//! The public types, engines and vector kernels behind `regex-dfa-kit`.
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

pub mod dfa;
#[cfg(feature = "dynamic")]
pub mod dynamic;
pub mod lexer;
pub mod parse;
pub mod search;
pub mod split;
mod text;
pub mod vector;

/// Marks a branch as rare, so that its code is laid out apart.
#[cold]
#[inline]
const fn cold_path() {}
