//! From a pattern to the tables that search for it. `plan.rs` is the whole pipeline.

mod bytes;
mod classes;
mod factor;
mod grams;
mod groups;
mod needs;
mod plan;
mod prefilter;
mod program;
mod repeat;
mod rewrite;
mod tagged;
mod walk;

pub use plan::{Effort, SearchOptions, searcher};
