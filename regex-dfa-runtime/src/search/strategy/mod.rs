//! The ways to search, one in each file. The compiler picks one for a pattern.
//!
//! Every function here and in the parts is generic or `#[inline]`, so that it is compiled only in a crate
//! whose patterns name it.

mod anchored;
mod attempts;
mod candidates;
mod fixed_ends;
mod interface;
mod lazy;
mod literal;
mod look_around;
mod run;
mod static_dfas;
mod sticky;

pub(super) use interface::DynStrategy;
pub(super) use sticky::Sticky;
