//! The spans of the groups that a program has asked for.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

const UNSET: usize = usize::MAX;

type Span = (usize, usize);

/// Is told of each round of a field, and of each that backtracking takes back.
pub trait Log: Default {
    /// A round of `field` has ended.
    #[inline(always)]
    fn push(&mut self, _field: usize, _span: Span) {}

    /// The last round was on a path that failed.
    #[inline(always)]
    fn pop(&mut self) {}

    /// As `Fields::change_spans`.
    #[inline(always)]
    fn change_spans(&mut self, _change: impl FnMut(usize, Span) -> Option<Span>) {}
}

impl Log for () {}

/// Every round of every field, in order.
#[cfg(feature = "alloc")]
#[derive(Default)]
pub struct AllRounds(Vec<(usize, Span)>);

#[cfg(feature = "alloc")]
impl Log for AllRounds {
    #[inline]
    fn push(&mut self, field: usize, span: Span) {
        self.0.push((field, span));
    }

    #[inline]
    fn pop(&mut self) {
        self.0.pop();
    }

    #[inline]
    fn change_spans(&mut self, mut change: impl FnMut(usize, Span) -> Option<Span>) {
        self.0.retain_mut(|(field, span)| change(*field, *span).map(|changed| *span = changed).is_some());
    }
}

/// Where each of `N` fields is. Field 0 has the slots 0 and 1.
pub struct Fields<const N: usize, L = ()> {
    slots: [[usize; 2]; N],
    /// The offset in the haystack that the slots count from.
    origin: usize,
    log: L,
}

impl<const N: usize, L: Log> Default for Fields<N, L> {
    #[inline(always)]
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize, L: Log> Fields<N, L> {
    /// All absent.
    #[inline(always)]
    #[must_use]
    pub fn new() -> Self {
        Self { slots: [[UNSET; 2]; N], origin: 0, log: L::default() }
    }

    /// The last round of `field`, if it took part in the match.
    #[inline(always)]
    #[must_use]
    pub fn span(&self, field: usize) -> Option<Span> {
        (self.slots.get(field)?[1] != UNSET).then(|| self.sure_span(field))
    }

    /// The last round of a `field` that takes part in every match.
    #[inline(always)]
    #[must_use]
    pub fn sure_span(&self, field: usize) -> Span {
        let [start, end] = self.slots.get(field).copied().unwrap_or_default();
        (self.origin.wrapping_add(start), self.origin.wrapping_add(end))
    }

    /// Notes `at` in `slot`, and gives what was there.
    #[inline(always)]
    pub fn save(&mut self, slot: u32, at: usize) -> usize {
        let (field, side) = (slot as usize / 2, slot as usize % 2);
        let Some(span) = self.slots.get_mut(field) else { return UNSET };
        if side == 1 {
            self.log.push(field, (span[0], at));
        }
        core::mem::replace(&mut span[side], at)
    }

    #[inline(always)]
    pub(super) fn restore(&mut self, slot: u32, old: usize) {
        if let Some(offset) = self.slots.as_flattened_mut().get_mut(slot as usize) {
            *offset = old;
        }
        if slot % 2 == 1 {
            self.log.pop();
        }
    }

    /// Becomes what `split` makes of empty fields, and gives its verdict.
    #[inline(always)]
    pub fn replace(&mut self, split: impl FnOnce(&mut Self) -> bool) -> bool {
        let mut fields = Self::new();
        let has_matched = split(&mut fields);
        *self = fields;
        has_matched
    }

    /// Replaces each round of each field by what `change` gives for it.
    #[inline]
    pub(crate) fn change_spans(&mut self, mut change: impl FnMut(usize, Span) -> Option<Span>) {
        for (field, span) in self.slots.iter_mut().enumerate().filter(|(_, span)| span[1] != UNSET) {
            *span = change(field, (*span).into()).map_or([UNSET; 2], Into::into);
        }
        self.log.change_spans(change);
    }

    /// The start and end of each field.
    #[inline(always)]
    pub(crate) fn slots_mut(&mut self) -> &mut [[usize; 2]] {
        &mut self.slots
    }

    /// Says that what was split lies at `origin` of its haystack.
    #[inline(always)]
    pub fn move_to(&mut self, origin: usize) {
        self.origin = origin;
    }
}

#[cfg(feature = "alloc")]
impl<const N: usize> Fields<N, AllRounds> {
    /// Every round of `field`.
    #[inline]
    pub fn rounds(&self, field: usize) -> impl Iterator<Item = Span> {
        let own = self.log.0.iter().filter(move |round| round.0 == field);
        own.map(|&(_, (start, end))| (self.origin + start, self.origin + end))
    }
}
