//! The memory that tables borrow.

use alloc::vec;

use bumpalo::Bump;
use regex_dfa_tables::automaton::Cells;

/// Holds the data of tables until it is dropped.
#[derive(Debug, Default)]
pub struct Arena(Bump);

impl Arena {
    /// A copy of `items`.
    pub fn list<T: Copy>(&self, items: &[T]) -> &[T] {
        self.0.alloc_slice_copy(items)
    }

    pub(crate) fn one<T: Copy>(&self, value: T) -> &T {
        self.0.alloc(value)
    }

    /// A copy of `text`.
    pub fn text(&self, text: &str) -> &str {
        self.0.alloc_str(text)
    }

    /// `values` in the narrowest width.
    pub fn cells(&self, values: &[u32]) -> Cells<'_> {
        let width = match values.iter().max() {
            None | Some(..=0xFF) => 1,
            Some(..=0xFFFF) => 2,
            _ => 4,
        };
        let mut bytes = vec![0; values.len() * width];
        let (target, mut index) = (&mut bytes[..], 0);
        while index < target.len() {
            target[index] = (values[index / width] >> (index % width * 8)) as u8;
            index += 1;
        }
        Cells::new(width, self.list(&bytes))
    }
}
