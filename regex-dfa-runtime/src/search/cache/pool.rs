//! The caches of one pattern, for the threads that search with it at one time.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;
use core::fmt;
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;

use spin::mutex::{SpinMutex, SpinMutexGuard};

use super::memory::{Memory, Work, lend_unshared};

/// WebAssembly seldom has threads, and its statics all count as initial memory.
const IS_SINGLE: bool = cfg!(target_family = "wasm");

const LARGE_COUNT: usize = if IS_SINGLE { 1 } else { 2 };
const MOST_COUNT: usize = 64;

/// Those that start empty, and are allocated when a thread needs one.
const EMPTY_COUNT: usize = if cfg!(feature = "alloc") && !IS_SINGLE { MOST_COUNT - LARGE_COUNT } else { 0 };

/// A cache on the heap starts with so many words, and grows by this factor.
#[cfg(feature = "alloc")]
const GROWTH: (usize, usize) = (4096, 4);

/// How many of the `wanted` small caches a pool has on this target.
#[must_use]
pub const fn small_caches(wanted: usize) -> usize {
    if IS_SINGLE { 0 } else { wanted }
}

/// Two caches of `LARGE` words, and `SMALL_COUNT` of `SMALL`. All its bytes start as zero, so as a static it
/// takes no space in the file, and memory only where it is touched.
pub struct Pool<const LARGE: usize, const SMALL: usize, const SMALL_COUNT: usize> {
    /// For each cache, the thread that had it last. A thread goes back to its own, and so shares no cache line.
    users: [AtomicUsize; MOST_COUNT],
    large: [Slot<[u32; LARGE]>; LARGE_COUNT],
    small: [Slot<[u32; SMALL]>; SMALL_COUNT],
    empty: [Slot<[u32; 0]>; EMPTY_COUNT],
}

#[repr(align(128))]
struct Slot<T>(SpinMutex<Words<T>>);

struct Words<T: ?Sized> {
    /// Takes the place of `fixed` once that is outgrown.
    #[cfg(feature = "alloc")]
    grown: Option<Box<[u32]>>,
    fixed: T,
}

impl<const WORDS: usize> Slot<[u32; WORDS]> {
    #[inline]
    const fn new() -> Self {
        Self(SpinMutex::new(Words {
            #[cfg(feature = "alloc")]
            grown: None,
            fixed: [0; WORDS],
        }))
    }
}

impl<const LARGE: usize, const SMALL: usize, const SMALL_COUNT: usize> Pool<LARGE, SMALL, SMALL_COUNT> {
    const COUNT: usize = {
        let all = LARGE_COUNT + SMALL_COUNT + EMPTY_COUNT;
        if all < MOST_COUNT { all } else { MOST_COUNT }
    };

    /// Empty caches.
    #[must_use]
    #[expect(clippy::new_without_default, reason = "a static needs a `const fn`")]
    pub const fn new() -> Self {
        Self {
            users: [const { AtomicUsize::new(0) }; MOST_COUNT],
            large: [const { Slot::new() }; LARGE_COUNT],
            small: [const { Slot::new() }; SMALL_COUNT],
            empty: [const { Slot::new() }; EMPTY_COUNT],
        }
    }

    /// Does `work` in a free cache of at least `least` words, which an allocator can grow to `most`. If all
    /// are taken, it gets a new one: on the heap, or else of `STACK` words on the stack. Only a pattern too
    /// large for a stack has no `STACK`, and waits.
    pub fn lend<const STACK: usize>(&self, least: usize, most: usize, work: Work<'_>) {
        loop {
            if let Some(mut words) = self.take() {
                return words.lend(least, most, work);
            } else if cfg!(feature = "alloc") {
                let mut new = Slot::<[u32; 0]>::new();
                let words: &mut Words<[u32]> = new.0.get_mut();
                return words.lend(least, most, work);
            } else if STACK > 0 {
                return lend_unshared::<STACK>(work);
            }
            core::hint::spin_loop();
        }
    }

    fn take(&self) -> Option<SpinMutexGuard<'_, Words<[u32]>>> {
        // Without `std`, the place of its stack is what tells a thread from others. A mistake only costs time.
        let thread = (&raw const self).addr() >> 17;
        let own = (0..Self::COUNT).find(|&index| self.users[index].load(Relaxed) == thread);
        own.and_then(|index| self.slot(index).try_lock()).or_else(|| {
            let (index, words) =
                (0..Self::COUNT).find_map(|index| Some((index, self.slot(index).try_lock()?)))?;
            own.into_iter().for_each(|own| self.users[own].store(0, Relaxed));
            self.users[index].store(thread, Relaxed);
            Some(words)
        })
    }

    fn slot(&self, index: usize) -> &SpinMutex<Words<[u32]>> {
        match index.checked_sub(LARGE_COUNT) {
            None => &self.large[index].0,
            Some(index) if index < SMALL_COUNT => &self.small[index].0,
            Some(index) => &self.empty[index - SMALL_COUNT].0,
        }
    }
}

impl Words<[u32]> {
    #[cfg(not(feature = "alloc"))]
    #[inline]
    fn lend(&mut self, _least: usize, _most: usize, work: Work<'_>) {
        _ = work(Memory { words: &mut self.fixed, can_grow: false });
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn lend(&mut self, least: usize, most: usize, work: Work<'_>) {
        loop {
            let words = self.grown.as_deref_mut().unwrap_or(&mut self.fixed);
            let len = words.len();
            if len >= least && work(Memory { words, can_grow: len < most }).is_ok() {
                return;
            }
            self.grown = None;
            self.grown = Some(alloc::vec![0; (len * GROWTH.1).max(GROWTH.0).min(most).max(least)].into());
        }
    }
}

// A search runs none of the user's code, so no panic leaves a cache half written.
impl<const L: usize, const S: usize, const N: usize> RefUnwindSafe for Pool<L, S, N> {}
impl<const L: usize, const S: usize, const N: usize> UnwindSafe for Pool<L, S, N> {}

impl<const L: usize, const S: usize, const N: usize> fmt::Debug for Pool<L, S, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pool").finish_non_exhaustive()
    }
}
