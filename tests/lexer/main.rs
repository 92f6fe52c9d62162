//! `#[derive(Lexer)]`, through its public interface.

#[macro_use]
mod drivers;

mod against_logos;
mod bounds;
mod callbacks;
mod differential;
mod errors;
mod generic_code;
mod generic_tokens;
mod inputs;
mod known_answers;
mod locations;
mod look_around;
mod modes;
mod peeking;
mod porting;
mod reader;
mod rules;
mod streaming;
mod switching;
mod words;
