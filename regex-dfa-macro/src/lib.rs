//! The procedural macros of `regex-dfa-kit`.
