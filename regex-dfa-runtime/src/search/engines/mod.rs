//! The engines behind `Regex` and `DynamicRegex`.

mod attempts;
mod engine;
pub(crate) mod prefilter;
mod threads;
mod walk;

pub use attempts::Source;
pub(crate) use engine::UNSET;
pub use engine::{Engine, Span, Wanted};
pub use threads::{simulate, simulate_groups};
pub use walk::{Step, past_run};
