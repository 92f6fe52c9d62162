//! A borrowed or shared engine.

use core::fmt;

use super::Match;
use super::engines::{Engine, Wanted};
use crate::text::Text;

/// A borrowed engine, which knows how to outlive the borrow.
#[derive(Clone, Copy)]
pub(crate) enum Handle<'r> {
    Static(&'static dyn Engine, core::marker::PhantomData<&'r ()>),
    #[cfg(feature = "dynamic")]
    Shared(&'r alloc::sync::Arc<dyn Engine>),
}

/// Keeps an engine alive for the groups of a match.
pub(super) enum Owner {
    Static(&'static dyn Engine),
    #[cfg(feature = "dynamic")]
    Shared(alloc::sync::Arc<dyn Engine>),
}

impl<'r> Handle<'r> {
    #[inline(always)]
    pub(crate) fn engine(self) -> &'r dyn Engine {
        match self {
            Self::Static(engine, _) => engine,
            #[cfg(feature = "dynamic")]
            Self::Shared(engine) => &**engine,
        }
    }

    #[inline(always)]
    pub(super) fn owner(self) -> Owner {
        match self {
            Self::Static(engine, _) => Owner::Static(engine),
            #[cfg(feature = "dynamic")]
            Self::Shared(engine) => Owner::Shared(engine.clone()),
        }
    }

    /// Where a search from `at` really starts.
    #[inline(always)]
    pub(crate) fn start<H: Text + ?Sized>(haystack: &H, at: usize) -> Option<usize> {
        (at <= haystack.bytes().len()).then(|| haystack.boundary(at))
    }

    #[inline(always)]
    pub(crate) fn find<H: Text + ?Sized>(self, haystack: &H, at: usize) -> Option<Match<'_, H>> {
        let (start, end) = self.engine().find(haystack.bytes(), Self::start(haystack, at)?, Wanted::Span)?;
        Some(Match { haystack, start, end })
    }

    #[inline(always)]
    pub(crate) fn is_match<H: Text + ?Sized>(self, haystack: &H, at: usize) -> bool {
        Self::start(haystack, at)
            .and_then(|at| self.engine().find(haystack.bytes(), at, Wanted::Verdict))
            .is_some()
    }
}

impl Owner {
    #[inline(always)]
    pub(super) fn engine(&self) -> &dyn Engine {
        match self {
            Self::Static(engine) => *engine,
            #[cfg(feature = "dynamic")]
            Self::Shared(engine) => &**engine,
        }
    }
}

impl fmt::Debug for Handle<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.engine().pattern().fmt(f)
    }
}
