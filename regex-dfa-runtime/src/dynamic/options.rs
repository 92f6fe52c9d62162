//! What both builders can set.

/// The setters that both builders have, given the fields `options` and `fallback`.
macro_rules! shared_methods {
    () => {
        /// Reads patterns as PCRE2 does, like `syntax = pcre`; off unless set.
        #[must_use]
        pub fn pcre(mut self, yes: bool) -> Self {
            use regex_dfa_compiler::construction::Notation;
            if yes {
                self.options.notation = Notation::Pcre;
            } else if matches!(self.options.notation, Notation::Pcre) {
                self.options.notation = Notation::Rust;
            }
            self
        }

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

        /// Whether a pattern over those limits gets its states built on demand, rather than being
        /// refused; on unless set.
        #[must_use]
        pub fn fallback(mut self, yes: bool) -> Self {
            self.fallback.is_allowed = yes;
            self
        }

        /// The most memory for states built on demand, for each search that runs at one time;
        /// 2 MiB unless set.
        #[must_use]
        pub fn cache_bytes(mut self, bytes: usize) -> Self {
            self.fallback.cache_bytes = bytes;
            self
        }
    };
}
pub(super) use shared_methods;

#[derive(Clone, Copy, Debug)]
pub(super) struct Fallback {
    pub is_allowed: bool,
    pub cache_bytes: usize,
}

impl Default for Fallback {
    fn default() -> Self {
        Self { is_allowed: true, cache_bytes: 2 << 20 }
    }
}
