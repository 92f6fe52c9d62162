//! One cache, as the search that holds it sees it.

/// Words for the states of a lazy DFA, and after those for scratch.
#[derive(Debug)]
pub struct Memory<'a> {
    /// The first is the number of words that hold states; 0 if there are none.
    pub(in crate::search) words: &'a mut [u32],
    pub(in crate::search) can_grow: bool,
}

/// The work needs more memory, and will start again with that.
#[derive(Debug)]
pub struct Outgrown;

/// What is done with a cache. It fails only if the memory can grow.
pub type Work<'a> = &'a mut dyn FnMut(Memory<'_>) -> Result<(), Outgrown>;

impl Memory<'_> {
    /// All the words that no state has, if they can be `least` or more. The states are dropped if they must be.
    #[inline]
    pub(in crate::search) fn scratch(&mut self, least: usize) -> Result<Option<&mut [u32]>, Outgrown> {
        if self.words.len() - (self.words[0] as usize).max(1) < least {
            if self.can_grow {
                return Err(Outgrown);
            } else if self.words.len() <= least {
                return Ok(None);
            }
            self.words[0] = 0;
        }
        let used = (self.words[0] as usize).max(1);
        Ok(Some(&mut self.words[used..]))
    }
}

/// Does `work` in an empty cache of `WORDS` words. With an allocator, only a small one is on the stack.
#[inline(never)]
pub fn lend_unshared<const WORDS: usize>(work: Work<'_>) {
    #[cfg(feature = "alloc")]
    if const { WORDS > regex_dfa_tables::search::MOST_DEVICE_STACK_WORDS } {
        _ = work(Memory { words: &mut alloc::vec![0; WORDS], can_grow: false });
    } else {
        on_stack::<WORDS>(work);
    }
    #[cfg(not(feature = "alloc"))]
    on_stack::<WORDS>(work);
}

#[inline(always)]
fn on_stack<const WORDS: usize>(work: Work<'_>) {
    _ = work(Memory { words: &mut [0; WORDS], can_grow: false });
}
