//! Engines for patterns that are known only at run time.

mod compiled;
mod dfa;
mod regex;

pub use dfa::{DfaBuilder, DynamicDfa};
pub use regex::{DynamicBytesRegex, DynamicRegex, RegexBuilder};

pub use crate::construction::{ErrorKind, PatternError};

/// The setters that both builders have, given a field `options`.
macro_rules! limit_methods {
    () => {
        /// The most states of the minimal DFA; 10,000 unless set.
        #[must_use]
        pub fn max_states(mut self, states: usize) -> Self {
            self.options.limits.max_states = states;
            self
        }

        /// The most steps of work for the construction; 50 million unless set.
        #[must_use]
        pub fn max_work(mut self, steps: u64) -> Self {
            self.options.limits.max_work = steps;
            self
        }
    };
}
use limit_methods;
