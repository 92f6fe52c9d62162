//! `regex!` and `DynamicRegex`, judged by the regex crate and its conformance suite.

mod api;
mod composed;
mod conformance;
mod differential;
mod engine;
mod inner_groups;
mod known_answers;
mod look_around;
mod sets;
mod stack;
