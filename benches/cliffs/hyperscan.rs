//! Literals and small sets of them, beside Hyperscan. It needs the feature `hyperscan`, and `libhs`.
#![allow(unsafe_code, reason = "Hyperscan is a C library")]

use std::ffi::{CString, c_char, c_int, c_uint, c_void};
use std::ptr::{null, null_mut};

use regex_dfa::dynamic::DynamicBytesRegex;

use crate::duel::{Duel, time};
use crate::harness::Result;

const BLOCK_MODE: c_uint = 1;
const UTF8_AND_PROPERTIES: c_uint = 32 | 64;

type OnMatch = extern "C" fn(c_uint, u64, u64, c_uint, *mut c_void) -> c_int;

#[link(name = "hs")]
unsafe extern "C" {
    fn hs_compile(
        pattern: *const c_char,
        flags: c_uint,
        mode: c_uint,
        platform: *const c_void,
        database: *mut *mut c_void,
        error: *mut *mut c_void,
    ) -> c_int;
    fn hs_alloc_scratch(database: *const c_void, scratch: *mut *mut c_void) -> c_int;
    fn hs_scan(
        database: *const c_void,
        text: *const u8,
        len: c_uint,
        flags: c_uint,
        scratch: *mut c_void,
        on_match: OnMatch,
        context: *mut c_void,
    ) -> c_int;
}

extern "C" fn count_one(_: c_uint, _: u64, _: u64, _: c_uint, count: *mut c_void) -> c_int {
    // SAFETY: the context is the counter that `duel` passes.
    unsafe { *count.cast::<usize>() += 1 };
    0
}

/// `pattern` starts with its flags, and `text` is UTF-8. Hyperscan only counts the ends of matches.
pub fn duel(name: &str, pattern: &str, text: &[u8]) -> Result<Option<Duel>> {
    let (flags, body) = pattern.split_once(')').ok_or("a pattern has no flags")?;
    let source = CString::new(if flags.contains('i') { format!("(?i){body}") } else { body.into() })?;
    let (mut database, mut scratch, mut error) = (null_mut(), null_mut(), null_mut());
    let (flags, len) = (if flags.contains("-u") { 0 } else { UTF8_AND_PROPERTIES }, text.len().try_into()?);
    // SAFETY: each pointer is valid for its call. What is allocated lives until the benchmark ends.
    if unsafe {
        hs_compile(source.as_ptr(), flags, BLOCK_MODE, null(), &raw mut database, &raw mut error) != 0
            || hs_alloc_scratch(database, &raw mut scratch) != 0
    } {
        return Err(format!("Hyperscan refuses {name}").into());
    }
    let peer = || {
        let mut count = 0_usize;
        // SAFETY: as above.
        unsafe { hs_scan(database, text.as_ptr(), len, 0, scratch, count_one, (&raw mut count).cast()) };
        count
    };
    let ours = DynamicBytesRegex::new(pattern)?;
    time(name, [&|| ours.find_iter(text).count(), &peer], 0.0)
}
