//! The one search engine, which is compiled once and reads each pattern as data. `find.rs` picks the parts.

mod backtrack;
mod find;
mod found;
mod hunt;
mod lazy;
mod places;
mod portable_sieve;
mod repeat;
mod rooms;
mod sieve;
mod slots;
mod states;
mod threads;
mod walk;

pub(super) use find::{capture, find, find_many};
pub(super) use found::{Found, Span, Wanted};
pub(super) use slots::{Group, Slots};
