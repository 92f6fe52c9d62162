//! What is known about a pattern's groups.

use crate::tables::Cells;

/// The groups of a pattern.
#[derive(Clone, Copy, Debug)]
pub struct Groups<'a> {
    /// One for each group, from group 0.
    pub names: Names<'a>,
    /// How many take part in each match, if that is fixed.
    pub static_len: Option<usize>,
}

/// Names, one after another; a group without one has the empty name.
#[derive(Clone, Copy, Debug)]
pub struct Names<'a> {
    /// All of them.
    pub text: &'a str,
    /// Where each starts, and last where they end.
    pub bounds: Cells<'a>,
}

impl<'a> Names<'a> {
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.bounds.len() - 1
    }

    #[inline]
    pub(crate) fn iter(self) -> impl ExactSizeIterator<Item = Option<&'a str>> + Clone {
        (0..self.len()).map(move |index| {
            self.text.get(self.bounds.get(index)..self.bounds.get(index + 1)).filter(|name| !name.is_empty())
        })
    }

    #[inline]
    pub(crate) fn position(self, name: &str) -> Option<usize> {
        self.iter().position(|other| other == Some(name))
    }
}
