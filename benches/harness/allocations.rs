//! Counts heap allocations and their bytes.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    // Not an atomic, which would slow the engines that do allocate.
    static COUNT: Cell<u64> = const { Cell::new(0) };
    /// The bytes allocated and not freed since [`peak_bytes`] began, now and at most.
    static BYTES: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

fn grow(change: isize) {
    let (now, most) = BYTES.get();
    BYTES.set((now + change, most.max(now + change)));
}

/// The most heap that `work` holds at one time.
pub fn peak_bytes<R>(work: impl FnOnce() -> R) -> isize {
    BYTES.set((0, 0));
    std::hint::black_box(work());
    BYTES.get().1
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call goes unchanged to the system allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        COUNT.set(COUNT.get() + 1);
        grow(layout.size() as isize);
        // SAFETY: the caller's guarantees are those that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        COUNT.set(COUNT.get() + 1);
        grow(size as isize - layout.size() as isize);
        // SAFETY: `block` came from `System`, with this layout.
        unsafe { System.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        grow(-(layout.size() as isize));
        // SAFETY: `block` came from `System`, with this layout.
        unsafe { System.dealloc(block, layout) }
    }
}

/// The allocations that this thread has made so far.
pub fn count() -> u64 {
    COUNT.get()
}
