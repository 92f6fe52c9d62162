//! From a pattern to the plan of its search. `plan.rs` is the whole pipeline.

mod anchored;
mod atoms;
mod bytes;
mod factor;
mod filters;
mod grams;
mod groups;
mod inner_groups;
mod lead;
mod literal;
mod look_around;
mod markers;
mod obligations;
mod options;
mod pattern;
mod plan;
mod prefilter;
mod program;
mod rewrite;
mod run;
mod scans;
mod set;
pub(crate) mod spans;
mod tagged;

pub(crate) use inner_groups::inner_groups;
pub(crate) use markers::marked;
pub use options::{Effort, Platform, SearchOptions};
pub use plan::{plan, plan_any};
pub use set::{SetPlan, plan_set};
