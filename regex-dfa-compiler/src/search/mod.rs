//! From a pattern to the tables that search for it. `plan.rs` is the whole pipeline.

mod around;
mod atoms;
mod bytes;
mod factor;
mod grams;
mod groups;
mod needs;
mod plan;
mod prefilter;
mod program;
mod repeat;
mod rewrite;
mod set;
mod tagged;
mod walk;

pub use plan::{Effort, SearchOptions, searcher};
pub use set::set;
