//! PCRE2's syntax, translated to the regex crate's.
//!
//! The translation sets no flags: each literal, class and anchor is written out as what it means where
//! it stands. Atomic groups and possessive repeats are left for the parser.

mod class;
mod escape;
mod group;
mod property;
mod reader;
mod repeat;
mod set;
mod spelling;
mod translation;
mod translator;

pub(super) use spelling::{Spelling, spelling_at};
pub(super) use translation::Translation;
pub(super) use translator::translate;
