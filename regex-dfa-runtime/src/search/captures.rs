//! The groups of one match.

use core::fmt;
use core::ops::Index;

use regex_dfa_tables::search::Offset;

use super::batch::{Goal, Span};
use super::behind::Behind;
use super::found::Quoted;
use super::handle::Owner;
use super::parts::GroupFinder;
use super::slots::{FewSlots, Group, Slots};
use super::steps::Outcome;
use super::{Handle, Match};
use crate::text::Text;

/// The groups of one match. Group 0 is the whole match.
pub struct Captures<'h, H: ?Sized = str> {
    whole: Match<'h, H>,
    spans: Spans,
    len: usize,
    owner: Owner,
}

/// Only the variant in use is written, so a result costs about as much as its groups.
#[expect(clippy::large_enum_variant, reason = "a search never allocates")]
enum Spans {
    /// Each group is at a fixed offset.
    Fixed,
    Few(FewSlots),
    Any(Slots),
}

impl<'h, H: Text + ?Sized> Captures<'h, H> {
    #[inline(always)]
    pub(crate) fn search(handle: Handle<'_>, haystack: &'h H, at: usize) -> Option<Self> {
        Self::search_after(handle, haystack, at, &mut Behind::default(), |_| None)
    }

    /// The first match from `at` on, unless `skip` gives an offset from which to search instead.
    #[inline]
    pub(super) fn search_after(
        handle: Handle<'_>,
        haystack: &'h H,
        mut at: usize,
        behind: &mut Behind,
        mut skip: impl FnMut(Span) -> Option<usize>,
    ) -> Option<Self> {
        let (searcher, bytes) = (handle.searcher(), haystack.bytes());
        let len = searcher.groups.names.len();
        let whole = |(start, end)| Match { haystack, start, end };
        loop {
            let (mut start, mut few) = (Handle::start(haystack, at)?, FewSlots::default());
            at = match searcher.try_steps(bytes, &mut start, &mut few) {
                Outcome::NoMatch => return None,
                Outcome::Match => {
                    let Some(later) = skip(few.span) else {
                        return Some(Self {
                            owner: handle.owner(),
                            len,
                            whole: whole(few.span),
                            spans: Spans::Few(few),
                        });
                    };
                    later
                }
                Outcome::Unknown if matches!(searcher.parts.groups, GroupFinder::Fixed(_)) => {
                    let span = searcher.find(bytes, start, Goal::Span)?;
                    let Some(later) = skip(span) else {
                        return Some(Self {
                            owner: handle.owner(),
                            len,
                            whole: whole(span),
                            spans: Spans::Fixed,
                        });
                    };
                    later
                }
                Outcome::Unknown => {
                    let mut slots = Slots::new(0);
                    let span = searcher.captures(bytes, start, &mut slots, behind)?;
                    let Some(later) = skip(span) else {
                        return Some(Self {
                            owner: handle.owner(),
                            len,
                            whole: whole(span),
                            spans: Spans::Any(slots),
                        });
                    };
                    later
                }
            };
        }
    }

    /// For a pattern whose groups are at fixed offsets.
    #[inline(always)]
    pub(super) fn at_fixed_offsets(handle: Handle<'_>, whole: Match<'h, H>) -> Self {
        Self { whole, spans: Spans::Fixed, len: handle.searcher().groups.names.len(), owner: handle.owner() }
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
        self.get_with(index, &mut None)
    }

    /// `later` holds the groups that a further search has found, all from before `index` on.
    #[inline(always)]
    fn get_with(&self, index: usize, later: &mut Option<Slots>) -> Option<Match<'h, H>> {
        let Some(group) = index.checked_sub(1) else { return Some(self.whole) };
        let mut span = match &self.spans {
            _ if index >= self.len => return None,
            Spans::Few(slots) => {
                return slots.get(group).map(|(start, end)| Match { start, end, ..self.whole });
            }
            Spans::Fixed => self.fixed(group)?,
            Spans::Any(slots) => match slots.get(group) {
                Group::At(span) => span,
                Group::Absent => return None,
                Group::Unknown => self.find_again(group, later)?,
            },
        };
        let searcher = self.owner.searcher();
        if let Some((inner, resolve)) = searcher.inner_groups {
            span = resolve(inner, &searcher.parts.cache, self.whole.haystack.bytes(), group, span)?;
        }
        Some(Match { start: span.0, end: span.1, ..self.whole })
    }

    #[inline]
    fn fixed(&self, group: usize) -> Option<Span> {
        let GroupFinder::Fixed(offsets) = self.owner.searcher().parts.groups else { return None };
        let [start, end] = offsets.as_chunks().0.get(group)?.map(|offset| match offset {
            Offset::AfterStart(distance) => self.whole.start + distance,
            Offset::BeforeEnd(distance) => self.whole.end - distance,
        });
        Some((start, end))
    }

    #[cold]
    fn find_again(&self, group: usize, later: &mut Option<Slots>) -> Option<Span> {
        loop {
            match later.as_ref().map_or(Group::Unknown, |slots| slots.get(group)) {
                Group::At(span) => return Some(span),
                Group::Absent => return None,
                // The slots then start at this group, and so know it.
                Group::Unknown => {
                    let (haystack, slots) = (self.whole.haystack.bytes(), later.insert(Slots::new(group)));
                    self.owner.searcher().captures(haystack, self.whole.start, slots, &mut Behind::default());
                }
            }
        }
    }

    /// The group called `name`, if it took part in the match.
    #[inline]
    #[must_use]
    pub fn name(&self, name: &str) -> Option<Match<'h, H>> {
        self.get(self.owner.searcher().groups.names.position(name)?)
    }

    /// The number of groups in the pattern, group 0 included.
    #[inline]
    #[must_use]
    #[expect(clippy::len_without_is_empty, reason = "group 0 is always there")]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Every group in order; `None` for one that took no part.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<Match<'h, H>>> + Clone {
        let mut later = None;
        (0..self.len).map(
            #[inline(always)]
            move |index| self.get_with(index, &mut later),
        )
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
        let count = self.owner.searcher().groups.static_len.map(|len| len - 1);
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
        f.debug_tuple("Captures").field(&ByName(self)).finish()
    }
}

/// Groups as the regex crate shows them.
struct ByName<'a, 'h, H: ?Sized>(&'a Captures<'h, H>);

impl<H: Text + fmt::Debug + ?Sized> fmt::Debug for ByName<'_, '_, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut map = f.debug_map();
        for (index, (name, group)) in
            self.0.owner.searcher().groups.names.iter().zip(self.0.iter()).enumerate()
        {
            match name {
                Some(name) => map.key(&format_args!("{index}/{name:?}")),
                None => map.key(&index),
            };
            match group {
                Some(group) => map.value(&format_args!("{:?}/{:?}", group.range(), Quoted(group.text()))),
                None => map.value(&None::<()>),
            };
        }
        map.finish()
    }
}
