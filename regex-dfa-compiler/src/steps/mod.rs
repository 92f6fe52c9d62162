//! The steps that find a pattern's groups quickly, for typed fields and for a search. They also validate long
//! formats.

mod builder;
mod follow;

pub(crate) use builder::{Undo, for_search, for_whole_input};
pub(crate) use follow::Reading;
