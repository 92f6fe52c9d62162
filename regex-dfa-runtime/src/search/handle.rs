//! A borrowed or shared searcher.

use core::fmt;

use super::Match;
use super::batch::Goal;
use super::searcher::Searcher;
use crate::text::Text;

#[cfg(feature = "dynamic")]
self_cell::self_cell! {
    /// A searcher and the memory of its tables.
    pub(crate) struct Owned {
        owner: self_cell::MutBorrow<regex_dfa_compiler::Arena>,
        #[covariant]
        dependent: Searcher,
    }
}

// The arena is never touched once the searcher is built.
#[cfg(feature = "dynamic")]
impl core::panic::RefUnwindSafe for Owned {}
#[cfg(feature = "dynamic")]
impl core::panic::UnwindSafe for Owned {}

/// A borrowed searcher, which knows how to outlive the borrow.
#[derive(Clone, Copy)]
pub(crate) enum Handle<'r> {
    Static(&'static Searcher<'static>, core::marker::PhantomData<&'r ()>),
    #[cfg(feature = "dynamic")]
    Shared(&'r alloc::sync::Arc<Owned>),
}

/// Keeps a searcher alive for the groups of a match, or for a run-time pattern.
#[derive(Clone)]
pub(crate) enum Owner {
    Static(&'static Searcher<'static>),
    #[cfg(feature = "dynamic")]
    Shared(alloc::sync::Arc<Owned>),
}

impl<'r> Handle<'r> {
    #[inline(always)]
    pub(crate) fn searcher(self) -> &'r Searcher<'r> {
        match self {
            Self::Static(searcher, _) => searcher,
            #[cfg(feature = "dynamic")]
            Self::Shared(owned) => owned.borrow_dependent(),
        }
    }

    #[inline(always)]
    pub(crate) fn owner(self) -> Owner {
        match self {
            Self::Static(searcher, _) => Owner::Static(searcher),
            #[cfg(feature = "dynamic")]
            Self::Shared(owned) => Owner::Shared(owned.clone()),
        }
    }

    /// Where a search from `at` really starts.
    #[inline(always)]
    pub(crate) fn start<H: Text + ?Sized>(haystack: &H, at: usize) -> Option<usize> {
        match at {
            0 => Some(0),
            _ if at <= haystack.bytes().len() => Some(haystack.boundary(at)),
            _ => None,
        }
    }

    #[inline(always)]
    pub(crate) fn find<'h, H: Text + ?Sized>(self, haystack: &'h H, at: usize) -> Option<Match<'h, H>> {
        let (start, end) = self.searcher().find(haystack.bytes(), Self::start(haystack, at)?, Goal::Span)?;
        Some(Match { haystack, start, end })
    }

    #[inline(always)]
    pub(crate) fn is_match<H: Text + ?Sized>(self, haystack: &H, at: usize) -> bool {
        let Some(at) = Self::start(haystack, at) else { return false };
        self.searcher().find(haystack.bytes(), at, Goal::Verdict).is_some()
    }

    #[inline]
    pub(crate) fn shortest_match<H: Text + ?Sized>(self, haystack: &H, at: usize) -> Option<usize> {
        Some(self.searcher().find(haystack.bytes(), Self::start(haystack, at)?, Goal::EarliestEnd)?.1)
    }
}

impl Owner {
    #[cfg(feature = "dynamic")]
    #[inline(always)]
    pub(crate) fn handle(&self) -> Handle<'_> {
        match self {
            Self::Static(searcher) => Handle::Static(searcher, core::marker::PhantomData),
            Self::Shared(owned) => Handle::Shared(owned),
        }
    }

    #[inline(always)]
    pub(crate) fn searcher(&self) -> &Searcher<'_> {
        match self {
            Self::Static(searcher) => searcher,
            #[cfg(feature = "dynamic")]
            Self::Shared(owned) => owned.borrow_dependent(),
        }
    }
}

impl fmt::Debug for Handle<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.searcher().pattern.fmt(f)
    }
}
