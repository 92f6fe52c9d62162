//! The formats of `dfa!`.

mod condenser;
mod count;
mod fixed_run;
mod language;
mod machine;

pub use condenser::{Condenser, Spelling, WideNames};
pub use count::{Count, Counter};
pub use fixed_run::{FixedRun, Layer};
pub use language::{ClassRange, LISTED_RANGES, Language, PositionSets, Recognizer, Trust};
pub use machine::{Machine, PairRows, Skip, Stepper};
