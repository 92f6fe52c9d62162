//! Shared types of `regex-dfa-kit`.
