//! Known answers for groups as typed values: `#[derive(Parse)]`, `dfa_match!` and named fields of tokens.

mod arms;
mod enums;
mod errors;
mod fields;
mod generics;
mod options;
mod tokens;
