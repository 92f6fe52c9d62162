//! Working memory, for the patterns that need any. It belongs to the pattern, and not to the process.
//!
//! Under an operating system, a pattern has a [`Pool`] of a few caches, which keep the states of its lazy DFA
//! from one search to the next. On a small device each search has an empty cache on its stack.

mod memory;
#[cfg(target_has_atomic = "ptr")]
mod pool;

#[cfg(feature = "dynamic")]
use alloc::boxed::Box;

pub use memory::{Memory, Outgrown, Work, lend_unshared};
#[cfg(target_has_atomic = "ptr")]
pub use pool::{Pool, small_caches};

/// Where a pattern's working memory comes from.
#[derive(Debug)]
pub struct Cache(Source);

#[derive(Debug)]
enum Source {
    Generated(fn(Work<'_>)),
    #[cfg(feature = "dynamic")]
    Heap {
        pool: Box<Pool<0, 0, 0>>,
        least_words: usize,
        most_words: usize,
    },
}

impl Cache {
    /// For a pattern that needs none.
    pub const NONE: Self = Self::new(|_| {});

    /// The memory that `lend` gives, which is never less than the plan needs.
    #[inline]
    #[must_use]
    pub const fn new(lend: fn(Work<'_>)) -> Self {
        Self(Source::Generated(lend))
    }

    /// Caches that are allocated when they are first needed, and freed with this value.
    #[cfg(feature = "dynamic")]
    pub(crate) fn on_heap(least_words: usize, most_words: usize) -> Self {
        match least_words {
            0 => Self::NONE,
            _ => Self(Source::Heap { pool: Box::new(Pool::new()), least_words, most_words }),
        }
    }

    /// Does `work`, again and again until its memory is large enough.
    #[inline]
    pub(super) fn with<R>(&self, mut work: impl FnMut(Memory<'_>) -> Result<R, Outgrown>) -> R {
        let mut result = None;
        let work = &mut |memory: Memory<'_>| work(memory).map(|value| result = Some(value));
        match &self.0 {
            Source::Generated(lend) => lend(work),
            #[cfg(feature = "dynamic")]
            Source::Heap { pool, least_words, most_words } => pool.lend::<0>(*least_words, *most_words, work),
        }
        result.expect("a plan that needs a cache has one")
    }
}
