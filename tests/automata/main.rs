//! The automata toolkit, through its public interface.

mod constructions;
mod languages;
