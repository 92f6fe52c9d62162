//! The groups of one match.

use core::fmt;
use core::ops::Index;

use super::handle::Owner;
use super::{Handle, Match};
use crate::search::engines::UNSET;
use crate::text::Text;

/// The groups stored inline. A later one is found again when it is asked for, so no pattern needs
/// an allocation or a size in its type.
const INLINE_GROUPS: usize = 16;

/// The start and end of each group from 1.
type Slots = [usize; 2 * (INLINE_GROUPS - 1)];
pub(super) const NO_SLOTS: Slots = [UNSET; _];

/// The groups of one match. Group 0 is the whole match.
pub struct Captures<'h, H: ?Sized = str> {
    whole: Match<'h, H>,
    slots: Slots,
    len: usize,
    owner: Owner,
}

impl<'h, H: Text + ?Sized> Captures<'h, H> {
    #[inline(always)]
    pub(crate) fn search(handle: Handle<'_>, haystack: &'h H, at: usize) -> Option<Self> {
        let mut slots = NO_SLOTS;
        Some(Self::new(handle, Self::fill(handle, haystack, at, &mut slots)?, &slots))
    }

    /// Searches without making a `Self`, which is costly to move.
    #[inline(always)]
    pub(super) fn fill(
        handle: Handle<'_>,
        haystack: &'h H,
        at: usize,
        slots: &mut Slots,
    ) -> Option<Match<'h, H>> {
        let engine = handle.engine();
        let used = &mut slots[..2 * (engine.groups().names.len().min(INLINE_GROUPS) - 1)];
        let (start, end) = engine.capture(haystack.bytes(), Handle::start(haystack, at)?, 0, used)?;
        Some(Match { haystack, start, end })
    }

    #[inline(always)]
    pub(super) fn new(handle: Handle<'_>, whole: Match<'h, H>, slots: &Slots) -> Self {
        Self { whole, slots: *slots, len: handle.engine().groups().names.len(), owner: handle.owner() }
    }

    /// The whole match.
    #[inline]
    #[must_use]
    pub fn get_match(&self) -> Match<'h, H> {
        self.whole
    }

    /// The group with number `index`, if it took part in the match.
    #[inline]
    #[must_use]
    pub fn get(&self, index: usize) -> Option<Match<'h, H>> {
        let [start, end] = match index {
            0 => return Some(self.whole),
            1..INLINE_GROUPS => self.slots.as_chunks().0[index - 1],
            _ => self.find_again(index),
        };
        (start != UNSET && end != UNSET).then_some(Match { start, end, ..self.whole })
    }

    #[cold]
    fn find_again(&self, index: usize) -> [usize; 2] {
        let mut slots = [UNSET; 2];
        if index < self.len {
            self.owner.engine().capture(
                self.whole.haystack.bytes(),
                self.whole.start,
                2 * (index - 1),
                &mut slots,
            );
        }
        slots
    }

    /// The group called `name`, if it took part in the match.
    #[inline]
    #[must_use]
    pub fn name(&self, name: &str) -> Option<Match<'h, H>> {
        self.get(self.owner.engine().groups().names.position(name)?)
    }

    /// The number of groups in the pattern, group 0 included.
    #[inline]
    #[must_use]
    #[expect(clippy::len_without_is_empty, reason = "group 0 is always there")]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Every group in order; `None` for one that took no part.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<Match<'h, H>>> + Clone {
        (0..self.len).map(|index| self.get(index))
    }

    /// The whole match, and the `N` other groups that took part in it.
    ///
    /// # Panics
    ///
    /// As in the regex crate, unless exactly `N` groups take part in every match of the pattern.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn extract<const N: usize>(&self) -> (&'h H, [&'h H; N]) {
        let count = self.owner.engine().groups().static_len.map(|len| len - 1);
        assert!(
            count == Some(N),
            "`extract` was asked for {N} groups, but the number in each match is {count:?}; use `get`"
        );
        let mut groups = self.iter().skip(1).flatten().map(|group| group.text());
        (self.whole.text(), core::array::from_fn(|_| groups.next().unwrap_or(self.whole.haystack.part(0..0))))
    }
}

/// Panics if the group took no part in the match.
impl<H: Text + ?Sized> Index<usize> for Captures<'_, H> {
    type Output = H;

    #[inline]
    #[track_caller]
    fn index(&self, index: usize) -> &H {
        let Some(group) = self.get(index) else {
            panic!("group {index} took no part in the match; use `get`")
        };
        group.text()
    }
}

/// Panics if the group took no part in the match.
impl<H: Text + ?Sized> Index<&str> for Captures<'_, H> {
    type Output = H;

    #[inline]
    #[track_caller]
    fn index(&self, name: &str) -> &H {
        let Some(group) = self.name(name) else {
            panic!("no group `{name}` took part in the match; use `name`")
        };
        group.text()
    }
}

impl<H: Text + fmt::Debug + ?Sized> fmt::Debug for Captures<'_, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
