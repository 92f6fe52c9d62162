//! Splitting a match into its groups by [`Steps`](regex_dfa_tables::steps::Steps).
//!
//! A [`Walker`] has a method for each step. Generated code calls them with constants, and a dynamic search
//! calls them as it reads the steps from a table.

mod choices;
mod fields;
#[cfg(feature = "dynamic")]
mod interpreter;
mod masks;
mod stop;
mod walk;
mod walker;

pub use choices::Choices;
#[cfg(feature = "alloc")]
pub use fields::AllRounds;
pub use fields::{Fields, Log};
pub(crate) use masks::Masks;
pub use masks::StopSets;
pub use stop::{Stop, select};
pub use walk::{Walk, by_steps};
pub use walker::{GaveUp, Walker};
