//! How a subcommand ends when nothing fails.

/// What exit codes 0 and 1 stand for.
pub enum Answer {
    Yes,
    No,
}
