//! Look-around, as finite automata.
//!
//! An assertion is a DFA that reads the text before an offset, a mark, and the text after it
//! (`assertions.rs`). A *context* holds the states that such DFAs have reached before any mark. Passing an
//! assertion feeds it the mark, and the state after that is an *obligation*, which a thread carries until
//! it is met or broken. The pattern's NFA (`graph.rs`), with a context and obligations at each node, is again
//! an NFA (`threads.rs`), and needs no assertions.

mod assertions;
mod graph;
mod lexing;
mod lists;
mod positions;
mod reach;
mod threads;

pub(crate) use assertions::threads_of;
pub(crate) use lexing::{Deciders, lexer_subsets};
pub(crate) use lists::ListId;
pub(crate) use positions::{search_positions, whole_input};
pub(crate) use reach::reach;
pub(crate) use threads::{Contexts, Step, ThreadId, Threads};
