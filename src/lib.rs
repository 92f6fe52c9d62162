//! Regular expressions compiled to minimal DFAs while your program builds.
//!
//! ```
//! use regex_dfa::{Dfa, dfa};
//!
//! const ABB: Dfa = dfa!("(a|b)*abb");
//!
//! assert!(ABB.matches("babb"));
//! const _: () = assert!(ABB.const_matches("abb"));
//! let error = ABB.check("abc").unwrap_err();
//! assert_eq!(error.to_string(), "expected `a` or `b` at byte 2, found `c`");
//! ```
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `simd` (default) | vector kernels; without it the library has no `unsafe` code |
//! | `dynamic` | the `dynamic` module, for patterns known only at run time |
//!
//! With the default features the library needs neither `std` nor an allocator.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod macros;

#[cfg(feature = "dynamic")]
pub use regex_dfa_runtime::dynamic;
pub use regex_dfa_runtime::{Cursor, Dfa, Expansion, Expected, Found, Mismatch};

/// What the macros expand to. It is no part of the public interface.
#[doc(hidden)]
pub mod __private {
    pub use regex_dfa_macro::{dfa, inspect_dfa};
    pub use regex_dfa_runtime::Dfa;
    pub use regex_dfa_runtime::support::*;
}
