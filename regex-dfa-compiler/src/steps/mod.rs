//! The steps that find a pattern's groups quickly, for typed fields and for a search.

mod builder;
mod follow;

pub(crate) use builder::{Undo, build, for_search};
pub(crate) use follow::Reading;
