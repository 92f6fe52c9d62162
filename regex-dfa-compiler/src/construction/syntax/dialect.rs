//! The engines whose patterns can be read.

/// Whose spelling and meaning a pattern has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    /// The regex crate's.
    #[default]
    Rust,
    /// PCRE2's.
    Pcre,
}
