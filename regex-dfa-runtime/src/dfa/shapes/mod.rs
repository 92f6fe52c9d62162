//! The tuned matchers that the planner chooses among.
//!
//! Each is plain data with an `#[inline(always)]` method. Generated code makes the data constant,
//! so the optimiser specialises the method; the run-time engine uses the same code as it is.

mod bit_parallel;
mod fixed_run;
mod machine;
mod stepper;
mod wide;
mod word_set;

pub use bit_parallel::{Bits, Program, bit_parallel};
pub use fixed_run::{FixedRun, Layer};
pub use machine::{Machine, Skip, Vectors};
pub use stepper::Stepper;
pub use wide::{WideBits, WideMask, WideProgram, wide_bit_parallel};
pub use word_set::WordSet;
