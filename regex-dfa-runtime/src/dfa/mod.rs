//! Whole-input matching.

mod cursor;
mod expansion;
mod expected;
mod found;
pub(crate) mod language;
mod mismatch;
pub(crate) mod position_sets;
pub mod shapes;
mod validator;

pub use cursor::Cursor;
pub use expansion::{Expansion, new_expansion};
pub use expected::Expected;
pub use found::Found;
pub use mismatch::Mismatch;
pub use position_sets::position_sets;
#[cfg(feature = "dynamic")]
pub(crate) use validator::whole_input_methods;
pub use validator::{Dfa, new_dfa};
