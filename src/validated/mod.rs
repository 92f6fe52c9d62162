//! Newtypes that hold only matching text.

mod checked;
mod declare;
mod optional;
mod storage;

pub use checked::{Checked, Pattern};
pub use storage::Storage;
