//! Tests that run the compiler: error messages, and generated code in unusual crates.

mod diagnostics;
mod hygiene;
#[path = "fixtures/surroundings.rs"]
mod surroundings;

/// The name by which the fixtures know the library.
use regex_dfa as library;
