//! What a macro generates, as data.

/// The code that `dfa!` generates for a pattern, as `inspect_dfa!` reports it.
///
/// The text of the code and the plan is for people, and may change in any release.
#[derive(Clone, Copy, Debug)]
pub struct Expansion {
    code: &'static str,
    plan: &'static str,
    state_count: usize,
    table_bytes: usize,
}

/// Assembles an [`Expansion`] from generated parts.
#[must_use]
pub const fn new_expansion(
    code: &'static str,
    plan: &'static str,
    state_count: usize,
    table_bytes: usize,
) -> Expansion {
    Expansion { code, plan, state_count, table_bytes }
}

impl Expansion {
    /// The formatted code.
    #[must_use]
    pub const fn code(&self) -> &'static str {
        self.code
    }

    /// The shapes that the planner chose, in the order they are tried.
    #[must_use]
    pub const fn plan(&self) -> &'static str {
        self.plan
    }

    /// The live states of the minimal DFA.
    #[must_use]
    pub const fn state_count(&self) -> usize {
        self.state_count
    }

    /// The size of all static tables. The linker drops those that a program does not use.
    #[must_use]
    pub const fn table_bytes(&self) -> usize {
        self.table_bytes
    }
}
