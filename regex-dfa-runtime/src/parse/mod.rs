//! From the groups of a match to the fields of a value.

mod convert;
mod error;
mod field;

pub use convert::{Lent, borrowed, converted, parsed};
pub use error::{ParseError, in_field, unmatched_input};
pub use field::{as_input, group_text, optional_field, repeated_field, required_field};
