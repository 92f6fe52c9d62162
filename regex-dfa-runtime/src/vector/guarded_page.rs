//! Puts test input next to memory that must not be read, so that a stray load ends the test.

#![cfg(unix)]

use std::{ptr, slice};

/// Readable memory between two pages that are not. It is never unmapped.
pub struct GuardedPage(&'static mut [u8]);

impl GuardedPage {
    /// A multiple of every common page size.
    const BYTES: usize = 1 << 16;

    #[allow(clippy::new_without_default, reason = "it maps memory")]
    pub fn new() -> Self {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANON;
        // SAFETY: the mapping is new, and its middle third is made readable before it is used.
        unsafe {
            let all = libc::mmap(ptr::null_mut(), 3 * Self::BYTES, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(all, libc::MAP_FAILED);
            let middle = all.byte_add(Self::BYTES);
            assert_eq!(libc::mprotect(middle, Self::BYTES, libc::PROT_READ | libc::PROT_WRITE), 0);
            Self(slice::from_raw_parts_mut(middle.cast(), Self::BYTES))
        }
    }

    /// Calls `check` with a copy of `bytes` that begins at one edge, and with one that ends at the other.
    pub fn at_both_edges(&mut self, bytes: &[u8], mut check: impl FnMut(&[u8])) {
        for start in [0, Self::BYTES - bytes.len()] {
            let copy = &mut self.0[start..start + bytes.len()];
            copy.copy_from_slice(bytes);
            check(copy);
        }
    }
}
