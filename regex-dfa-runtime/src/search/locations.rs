//! The offsets of groups, apart from any haystack.

use alloc::vec;
use alloc::vec::Vec;

use super::{Captures, Handle, Match};
use crate::text::Text;

/// The offsets of each group of the last match that `captures_read` was asked for.
#[derive(Clone, Debug)]
pub struct CaptureLocations(Vec<Option<(usize, usize)>>);

impl CaptureLocations {
    pub(crate) fn new(len: usize) -> Self {
        Self(vec![None; len])
    }

    pub(crate) fn read<'h, H: Text + ?Sized>(
        &mut self,
        handle: Handle<'_>,
        haystack: &'h H,
        at: usize,
    ) -> Option<Match<'h, H>> {
        let captures = Captures::search(handle, haystack, at);
        self.0.clear();
        self.0.extend(
            captures.iter().flat_map(Captures::iter).map(|group| group.map(|group| (group.start, group.end))),
        );
        self.0.resize(handle.searcher().groups.names.len(), None);
        captures.map(|captures| captures.get_match())
    }

    /// The start and end of the group with number `index`, if it took part in the match.
    #[inline]
    #[must_use]
    pub fn get(&self, index: usize) -> Option<(usize, usize)> {
        *self.0.get(index)?
    }

    /// The number of groups in the pattern, group 0 included.
    #[inline]
    #[must_use]
    #[expect(clippy::len_without_is_empty, reason = "group 0 is always there")]
    pub fn len(&self) -> usize {
        self.0.len()
    }
}
