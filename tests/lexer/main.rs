//! `#[derive(Lexer)]`, through its public interface.

#[macro_use]
mod drivers;

mod callbacks;
mod differential;
mod known_answers;
mod locations;
mod modes;
mod reader;
mod rules;
mod streaming;
