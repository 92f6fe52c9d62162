//! The automata that strategies are put together from.

pub(super) mod anchored;
pub(super) mod backtrack;
pub(super) mod lazy;
pub(super) mod obligations;
pub(super) mod pike;
pub(super) mod reading_on;
pub(super) mod scan;
mod states;
pub(super) mod tagged;
