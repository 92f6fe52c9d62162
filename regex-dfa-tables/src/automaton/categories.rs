//! The one table for `\w`, `\d` and `\s`, which are all that most patterns tell apart beyond ASCII.
//!
//! The two files are derived from the Unicode Character Database by way of regex-syntax; a test of the
//! compiler writes them. Where a later Unicode differs, a pattern's own trie holds the difference.

use crate::describe::{Describe, Visitor};

/// For each 128 code points the number of a leaf, and then the leaves: two bits for each code point.
static CATEGORIES: [u8; include_bytes!("categories.bin").len()] = *include_bytes!("categories.bin");

/// Maps the category of a character to a class.
#[derive(Clone, Copy, Debug)]
pub struct Categories<'a> {
    /// A field, so that a program links the table only if some pattern uses it.
    table: &'a [u8],
    classes: [u32; 4],
}

impl Categories<'_> {
    /// The code points that have a leaf. All later ones have the category 0.
    pub const COVERED: u32 = 0x3_4000;

    /// Each run of one category, as a little-endian `u32`: four times its start, plus the category.
    pub const RUNS: &'static [u8] = include_bytes!("category_runs.bin");

    /// The `classes` are those of other characters, of `\s`, of `\d`, and of the rest of `\w`.
    #[must_use]
    pub const fn new(classes: [u32; 4]) -> Self {
        Self { table: &CATEGORIES, classes }
    }

    /// A number that is the same for two blocks of 64 code points only if their categories are.
    pub(super) fn leaf(&self, block: u32) -> u32 {
        match block {
            ..Self::COVERED => u32::from(self.table[(block / 128) as usize]) * 2 + block / 64 % 2,
            0xE_0100..=0xE_01EF => block,
            _ => u32::MAX,
        }
    }

    /// The class of `code_point`.
    #[inline(always)]
    #[must_use]
    pub const fn get(&self, code_point: u32) -> usize {
        let category = match code_point {
            ..Self::COVERED => {
                let leaf = self.table[(code_point / 128) as usize] as usize;
                self.table[(Self::COVERED / 128) as usize + leaf * 32 + (code_point % 128 / 4) as usize]
                    >> (code_point % 4 * 2)
            }
            // The variation selectors are the only word characters this far out.
            0xE_0100..=0xE_01EF => 3,
            _ => 0,
        };
        self.classes[(category % 4) as usize] as usize
    }
}

impl Describe for Categories<'_> {
    #[inline]
    fn describe(&self, to: &mut dyn Visitor) {
        to.call("Categories::new", &[&self.classes]);
    }
}
