//! The tuned matchers that the planner chooses among.
//!
//! Each is an `#[inline(always)]` function of plain data. Generated code makes the data constant,
//! so the optimiser specialises the function; the run-time engine uses the same code as it is.

mod bit_parallel;
mod fixed_run;
mod machine;
mod stepper;

pub use bit_parallel::{BitProgram, Bits, bit_parallel};
pub use fixed_run::fixed_run;
#[cfg(feature = "dynamic")]
pub(crate) use machine::any_machine;
pub use machine::{SHORT_INPUT, machine, small_machine, step_over};
