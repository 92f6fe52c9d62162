//! Choosing the fastest shape for a whole-input automaton.

mod bit_analysis;
mod bit_builder;
mod bit_classes;
mod bit_facts;
mod bit_operation;
mod bit_optimizer;
mod bit_program;
#[cfg(test)]
mod bit_tests;
mod byte_view;
mod condenser;
mod fixed_run;
mod forgetting;
mod lengths;
mod long_format;
mod lowering;
mod machine;
mod plan;
mod word_set;

pub use bit_operation::{Mask, Operation};
pub use bit_program::BitProgram;
pub use byte_view::Coverage;
pub use lengths::Lengths;
pub use machine::Runner;
pub use plan::{Plan, Shortcut, fallback_language, plain_language};
