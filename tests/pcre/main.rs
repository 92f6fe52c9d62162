//! `syntax = pcre`, and the errors on its spellings without it.

mod errors;
mod known_answers;
mod macros;
