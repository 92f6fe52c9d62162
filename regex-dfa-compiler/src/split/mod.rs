//! From patterns to the plan that tells them apart and splits a match into fields. `plan.rs` is the pipeline.

mod cases;
mod plan;

pub use cases::{Case, Cases, Field, Hidden, Missed, Rounds};
pub use plan::{CasePlan, Fallback, PartPlan, Selector, WholePlan};
pub use regex_syntax::hir::Hir;
