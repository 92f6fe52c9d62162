//! Reading and writing tokens.
//!
//! The macros need literals, names and the outline of an enum. syn, quote and proc-macro2 would do,
//! but they take a quarter of a dependent's clean build.

mod error;
mod input;
mod item;
mod template;

pub(crate) use error::{Error, Result};
pub(crate) use input::{Input, unraw};
pub(crate) use item::{Attribute, Fields, Item, ParameterKind, Variant};
pub(crate) use template::{fill, span_of, template};
