//! The textbook constructions, as values.
