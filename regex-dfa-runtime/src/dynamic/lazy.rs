//! A DFA whose states are built from followpos when the input first needs them.

use alloc::boxed::Box;
use alloc::vec::Vec;
use std::sync::{Mutex, PoisonError};

use regex_dfa_compiler::construction::{Budget, Exceeded, Gather, Interner, Item, Positions};
use regex_dfa_compiler::{Arena, position_table};
use regex_dfa_tables::automaton::{DEAD, PositionTable};
use regex_dfa_tables::context::Kind;

const UNKNOWN: u32 = u32::MAX;
/// A full cache is thrashing if its states have served fewer bytes each than this.
const LEAST_BYTES_PER_STATE: usize = 10;
/// After thrashing, the cache is left alone for this many bytes for each state that it wasted.
const REST_PER_STATE: usize = 1000;

/// The cache does not pay for this input; simulate the positions instead.
pub(super) struct Thrashed;

/// Values that one search at a time borrows. The lock is held only to take one and to put it back.
#[derive(Default)]
struct Pool<T>(Mutex<Vec<Box<T>>>);

impl<T: Default> Pool<T> {
    fn with<R>(&self, work: impl FnOnce(&mut T) -> R) -> R {
        let free = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let taken = free().pop();
        let mut value = taken.unwrap_or_default();
        let result = work(&mut value);
        free().push(value);
        result
    }
}

pub(super) struct LazyDfa<'a> {
    positions: Positions,
    table: PositionTable<'a>,
    cache_bytes: usize,
    caches: Pool<Cache>,
}

struct Cache {
    states: Interner,
    /// One row per state.
    next: Vec<u32>,
    /// For each state, the kinds ahead before which a match ends.
    accepts: Vec<u8>,
    start: u32,
    bytes_used: usize,
    bytes_read: usize,
    bytes_to_rest: usize,
}

impl Default for Cache {
    fn default() -> Self {
        Self {
            states: Interner::new(),
            next: Vec::new(),
            accepts: Vec::new(),
            start: UNKNOWN,
            bytes_used: 0,
            bytes_read: 0,
            bytes_to_rest: 0,
        }
    }
}

impl<'a> LazyDfa<'a> {
    pub(super) fn new(
        positions: Positions,
        cache_bytes: usize,
        budget: &mut Budget,
        arena: &'a Arena,
    ) -> Result<Self, Exceeded> {
        // State numbers are 32 bits wide.
        let cache_bytes = cache_bytes.min(u32::MAX as usize);
        Ok(Self {
            table: position_table(&positions, budget, arena)?,
            positions,
            cache_bytes,
            caches: Pool::default(),
        })
    }

    /// Whether the whole of `haystack` matches.
    pub(super) fn matches(&self, haystack: &[u8]) -> Result<bool, Thrashed> {
        self.caches.with(|cache| {
            if cache.bytes_to_rest > 0 {
                cache.bytes_to_rest = cache.bytes_to_rest.saturating_sub(haystack.len().min(1 << 16) + 1);
                return Err(Thrashed);
            }
            Walker { lazy: self, table: self.table, cache, gather: None }.matches(haystack)
        })
    }
}

struct Walker<'a> {
    lazy: &'a LazyDfa<'a>,
    table: PositionTable<'a>,
    cache: &'a mut Cache,
    gather: Option<Gather<'a>>,
}

impl Walker<'_> {
    fn matches(&mut self, haystack: &[u8]) -> Result<bool, Thrashed> {
        let PositionTable { classifier, neighbours, .. } = self.table;
        let (mut state, mut at, mut counted) = (self.start()?, 0, 0);
        while state != DEAD && at < haystack.len() {
            let (class, width) = classifier.class_at(haystack, at);
            at += width;
            state = match self.cache.next[state * neighbours.kinds.len() + class] {
                UNKNOWN => {
                    self.cache.bytes_read += at - core::mem::replace(&mut counted, at);
                    self.build_move(state, class)?
                }
                known => known as usize,
            };
        }
        self.cache.bytes_read += at - counted;
        Ok(self.cache.accepts[state] & Kind::Edge.bit() != 0)
    }

    fn start(&mut self) -> Result<usize, Thrashed> {
        if self.cache.start == UNKNOWN {
            let positions = &self.lazy.positions;
            self.gather
                .get_or_insert_with(|| Gather::new(positions))
                .add(&positions.rules[0].firstpos, Kind::Edge);
            self.cache.start = self.add_gathered()?.0 as u32;
        }
        Ok(self.cache.start as usize)
    }

    #[cold]
    fn build_move(&mut self, state: usize, class: usize) -> Result<usize, Thrashed> {
        let (positions, neighbours) = (&self.lazy.positions, self.table.neighbours);
        let gather = self.gather.get_or_insert_with(|| Gather::new(positions));
        for &item in self.cache.states.get(state) {
            let position = Item(item).position().index();
            if item >> neighbours.ahead(class) & 1 == 1 && self.table.reads(position, class) {
                gather.add(&positions.follow[position], Kind::ALL[neighbours.behind(class)]);
            }
        }
        let (target, was_cleared) = self.add_gathered()?;
        if !was_cleared {
            self.cache.next[state * neighbours.kinds.len() + class] = target as u32;
        }
        Ok(target)
    }

    /// The state for what has been gathered, and whether the cache was emptied to make room.
    fn add_gathered(&mut self) -> Result<(usize, bool), Thrashed> {
        let (cache, classes, marker) =
            (&mut *self.cache, self.table.neighbours.kinds.len(), self.table.marker());
        let items = self.gather.as_mut().map_or(&[][..], Gather::finish);
        // Vectors grow by doubling, so each byte is counted twice.
        let size = 2 * (4 * (items.len() + classes) + 40);
        let is_full = cache.bytes_used + size > self.lazy.cache_bytes;
        if is_full {
            let (states, bytes_read) = (cache.accepts.len(), cache.bytes_read);
            *cache = Cache::default();
            if size > self.lazy.cache_bytes || bytes_read < states * LEAST_BYTES_PER_STATE {
                cache.bytes_to_rest = states * REST_PER_STATE;
                return Err(Thrashed);
            }
        }
        let mut id = DEAD;
        for items in [&[][..], items].into_iter().skip(usize::from(!cache.accepts.is_empty())) {
            id = cache.states.intern(items);
            if id == cache.accepts.len() {
                let ends = items.iter().filter(|&&item| Item(item).position().index() == marker);
                cache.accepts.push(ends.fold(0, |kinds, &item| kinds | item as u8));
                cache.next.resize(cache.next.len() + classes, UNKNOWN);
                cache.bytes_used += size;
            }
        }
        Ok((id, is_full))
    }
}
