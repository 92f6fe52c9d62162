//! The automata toolkit, through its public interface.

mod constructions;
mod expressions;
mod languages;
