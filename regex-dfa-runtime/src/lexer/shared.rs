//! What a lexer changes through `&self`. It is atomic where the target has atomics, so that a lexer is
//! `Sync` there.

pub(super) use cells::{Flag, LastLocation};

#[cfg(target_has_atomic = "ptr")]
mod cells {
    use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
    use core::sync::atomic::{AtomicBool, AtomicUsize, fence};

    use crate::lexer::location::{Landmark, Location};

    pub struct Flag(AtomicBool);

    impl Flag {
        #[inline(always)]
        pub fn new(value: bool) -> Self {
            Self(AtomicBool::new(value))
        }

        #[inline(always)]
        pub fn get(&self) -> bool {
            self.0.load(Relaxed)
        }

        #[inline(always)]
        pub fn set(&self, value: bool) {
            self.0.store(value, Relaxed);
        }
    }

    /// A sequence lock that never waits: it is only a cache, so whoever meets a writer does without it.
    #[derive(Debug)]
    pub(in crate::lexer) struct LastLocation {
        /// Odd during a write.
        version: AtomicUsize,
        /// The offset, line and column. Line 0 stands for no landmark.
        words: [AtomicUsize; 3],
    }

    impl LastLocation {
        #[inline(always)]
        pub fn new(landmark: Option<Landmark>) -> Self {
            Self { version: AtomicUsize::new(0), words: landmark.map_or([0; 3], words).map(AtomicUsize::new) }
        }

        /// Whether it holds no landmark. Since it is only a cache, the answer may be out of date.
        #[inline(always)]
        pub fn is_empty(&self) -> bool {
            self.words[1].load(Relaxed) == 0
        }

        #[inline(always)]
        pub fn get(&self) -> Option<Landmark> {
            let version = self.version.load(Acquire);
            let [offset, line, column] = self.words.each_ref().map(|word| word.load(Relaxed));
            fence(Acquire);
            let is_whole = version & 1 == 0 && version == self.version.load(Relaxed);
            (is_whole && line != 0).then_some(Landmark { offset, location: Location { line, column } })
        }

        #[inline]
        pub fn set(&self, landmark: Option<Landmark>) {
            let version = self.version.load(Relaxed) & !1;
            if self.version.compare_exchange(version, version + 1, Acquire, Relaxed).is_ok() {
                fence(Release);
                for (word, value) in self.words.iter().zip(landmark.map_or([0; 3], words)) {
                    word.store(value, Relaxed);
                }
                self.version.store(version.wrapping_add(2), Release);
            }
        }
    }

    impl Clone for LastLocation {
        #[inline(always)]
        fn clone(&self) -> Self {
            Self::new(self.get())
        }
    }

    #[inline(always)]
    fn words(Landmark { offset, location }: Landmark) -> [usize; 3] {
        [offset, location.line, location.column]
    }
}

#[cfg(not(target_has_atomic = "ptr"))]
mod cells {
    use core::cell::Cell;

    use crate::lexer::location::Landmark;

    pub type Flag = Cell<bool>;

    #[derive(Clone, Debug)]
    pub(in crate::lexer) struct LastLocation(Cell<Option<Landmark>>);

    impl LastLocation {
        #[inline(always)]
        pub fn new(landmark: Option<Landmark>) -> Self {
            Self(Cell::new(landmark))
        }

        #[inline(always)]
        pub fn is_empty(&self) -> bool {
            self.get().is_none()
        }

        #[inline(always)]
        pub fn get(&self) -> Option<Landmark> {
            self.0.get()
        }

        #[inline(always)]
        pub fn set(&self, landmark: Option<Landmark>) {
            self.0.set(landmark);
        }
    }
}
