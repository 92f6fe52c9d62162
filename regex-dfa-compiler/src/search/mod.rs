//! From a pattern to the automata and the prefilter that search for it.

mod analysis;
mod bytes;
mod factor;
mod groups;
mod plan;
mod prefilter;
mod rewrite;
mod tagged;
mod walk;

pub use analysis::{Analysis, Prefiltering};
pub use plan::{searcher, simulator};
