//! Working memory without an allocator.
//!
//! Under an operating system and in WebAssembly, rooms are zeroed statics, which cost nothing until they are touched. A
//! room remembers its last user, so a lazy DFA finds its states again. Elsewhere they are on the stack.

/// Who last had a room: the identity or address of a searcher, or [`SCRATCH`].
#[derive(Clone, Copy)]
#[cfg_attr(
    not(any(unix, windows, target_family = "wasm")),
    expect(dead_code, reason = "the stack remembers nobody")
)]
pub(super) struct Tenant(pub usize);

/// Whoever leaves nothing of value behind. Identities are odd, and no address is this low.
pub(super) const SCRATCH: Tenant = Tenant(2);

pub(super) struct Room<'a> {
    pub words: &'a mut [u32],
    /// Whether the words are as this tenant left them.
    pub is_kept: bool,
    /// Whether there is no larger room to be had.
    pub is_largest: bool,
}

/// The work needs a larger room, and will start again there.
pub(super) struct Cramped;

#[cfg(any(unix, windows, target_family = "wasm"))]
pub(super) use pooled::with_room;
#[cfg(not(any(unix, windows, target_family = "wasm")))]
pub(super) use stacked::with_room;

#[cfg(any(unix, windows, target_family = "wasm"))]
mod pooled {
    use core::sync::atomic::AtomicUsize;
    use core::sync::atomic::Ordering::Relaxed;

    use regex_dfa_tables::search::MOST_ROOM;
    use spin::mutex::{SpinMutex, SpinMutexGuard};

    use super::{Cramped, Room, SCRATCH, Tenant};

    const SMALL_WORDS: usize = 64 << 10;

    /// A tenant's rooms are among this many from its home, unless those are all in use.
    const NEARBY: usize = 8;

    /// How many small and large rooms there are. WebAssembly has few threads, and less address space.
    const COUNTS: (usize, usize) = if cfg!(target_family = "wasm") { (16, 1) } else { (256, NEARBY) };

    static SMALL: Pool<{ COUNTS.0 }, SMALL_WORDS> = Pool::new();
    static LARGE: Pool<{ COUNTS.1 }, { MOST_ROOM as usize }> = Pool::new();

    struct Pool<const ROOMS: usize, const WORDS: usize> {
        /// Each is written only while its room is locked.
        tenants: [AtomicUsize; ROOMS],
        evictions: AtomicUsize,
        rooms: [SpinMutex<[u32; WORDS]>; ROOMS],
    }

    type Key<const WORDS: usize> = SpinMutexGuard<'static, [u32; WORDS]>;

    impl<const ROOMS: usize, const WORDS: usize> Pool<ROOMS, WORDS> {
        const fn new() -> Self {
            Self {
                tenants: [const { AtomicUsize::new(0) }; ROOMS],
                evictions: AtomicUsize::new(0),
                rooms: [const { SpinMutex::new([0; WORDS]) }; ROOMS],
            }
        }

        fn home(tenant: Tenant) -> usize {
            ((tenant.0 as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 48) as usize
        }

        /// A free room near `home` that `tenant` had last.
        #[inline]
        fn kept(&'static self, home: usize, tenant: usize) -> Option<(usize, Key<WORDS>)> {
            for step in 0..NEARBY {
                let index = (home + step) % ROOMS;
                if self.tenants[index].load(Relaxed) == tenant
                    && let Some(key) = self.rooms[index].try_lock()
                    && self.tenants[index].load(Relaxed) == tenant
                {
                    return Some((index, key));
                }
            }
            None
        }

        /// Any free room, an unused one if possible.
        #[cold]
        fn claim(&'static self, tenant: Tenant) -> Option<Key<WORDS>> {
            let home = Self::home(tenant);
            let (index, key) = self.kept(home, 0).or_else(|| {
                let first = home + self.evictions.fetch_add(1, Relaxed) % NEARBY;
                (first..first + ROOMS)
                    .find_map(|index| Some((index % ROOMS, self.rooms[index % ROOMS].try_lock()?)))
            })?;
            self.tenants[index].store(tenant.0, Relaxed);
            Some(key)
        }

        #[inline]
        fn own(&'static self, tenant: Tenant) -> Option<Key<WORDS>> {
            self.kept(Self::home(tenant), tenant.0).map(|(_, key)| key)
        }
    }

    /// Does `work` in a room of at least `least` words. It is not cramped in the largest.
    #[inline]
    pub(in super::super) fn with_room<R>(
        tenant: Tenant,
        least: usize,
        mut work: impl FnMut(Room<'_>) -> Result<R, Cramped>,
    ) -> R {
        let (mut large, mut small) = (None, None);
        let mut is_kept = true;
        if tenant.0 != SCRATCH.0 || least > SMALL_WORDS {
            large = LARGE.own(tenant);
        }
        if large.is_none() && least <= SMALL_WORDS {
            small = SMALL.own(tenant).or_else(|| {
                is_kept = false;
                SMALL.claim(tenant)
            });
        }
        #[cfg(feature = "alloc")]
        let mut spare = alloc::vec::Vec::new();
        loop {
            let room = match (&mut small, &mut large) {
                (Some(words), _) => Room { words: &mut words[..], is_kept, is_largest: false },
                (_, Some(words)) => Room { words: &mut words[..], is_kept, is_largest: true },
                #[cfg(feature = "alloc")]
                _ if !spare.is_empty() => Room { words: &mut spare, is_kept: false, is_largest: true },
                _ => {
                    large = LARGE.own(tenant);
                    is_kept = large.is_some();
                    large = large.or_else(|| LARGE.claim(tenant));
                    #[cfg(feature = "alloc")]
                    if large.is_none() {
                        spare = alloc::vec![0; MOST_ROOM as usize];
                    }
                    core::hint::spin_loop();
                    continue;
                }
            };
            match work(room) {
                Ok(result) => return result,
                Err(Cramped) => small = None,
            }
        }
    }
}

#[cfg(not(any(unix, windows, target_family = "wasm")))]
mod stacked {
    use super::{Cramped, Room, Tenant};

    #[inline(never)]
    fn on_stack<R, const WORDS: usize>(work: &mut impl FnMut(Room<'_>) -> Result<R, Cramped>) -> R {
        let mut words = [0; WORDS];
        work(Room { words: &mut words, is_kept: false, is_largest: true })
            .unwrap_or_else(|Cramped| unreachable!("no work is cramped in the largest room"))
    }

    /// Does `work` in a room of at least `least` words.
    pub(in super::super) fn with_room<R>(
        _: Tenant,
        least: usize,
        mut work: impl FnMut(Room<'_>) -> Result<R, Cramped>,
    ) -> R {
        #[cfg(feature = "alloc")]
        if least > 4096 {
            let room =
                Room { words: &mut alloc::vec![0; least.max(1 << 14)], is_kept: false, is_largest: true };
            if let Ok(result) = work(room) {
                return result;
            }
        }
        match least {
            ..=512 => on_stack::<R, 512>(&mut work),
            #[cfg(target_pointer_width = "16")]
            _ => on_stack::<R, 4096>(&mut work),
            #[cfg(not(target_pointer_width = "16"))]
            513..=4096 => on_stack::<R, 4096>(&mut work),
            #[cfg(not(target_pointer_width = "16"))]
            4097..=65_536 => on_stack::<R, 65_536>(&mut work),
            #[cfg(not(target_pointer_width = "16"))]
            _ => on_stack::<R, { regex_dfa_tables::search::MOST_ROOM as usize }>(&mut work),
        }
    }
}
