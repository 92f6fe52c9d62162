//! The one search engine, which is compiled once and reads each pattern as data. `find.rs` picks the parts.

mod atoms;
mod backtrack;
mod behind;
mod find;
mod flags;
mod found;
mod hunt;
mod lazy;
mod leftmost;
mod places;
mod portable_sieve;
mod repeat;
mod rooms;
pub(super) mod set;
mod sieve;
mod sifted;
mod slots;
mod states;
mod threads;
mod walk;

pub(super) use behind::Behind;
pub(super) use find::{capture, earliest_end, find, find_many};
pub(super) use flags::{Flags, MOST_INLINE};
pub(super) use found::{Found, Span, Wanted, after};
pub(super) use leftmost::Leftmost;
pub(super) use slots::{Group, Slots};
