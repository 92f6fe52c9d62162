//! Runs a check under each set of vector instructions.

use std::sync::{Mutex, PoisonError};

use regex_dfa::__private::{Level, limit_vectors};

/// The cap is process-wide, so two sweeps at once would each miss levels.
static SWEEP: Mutex<()> = Mutex::new(());

/// Calls `check` with the name of each vector level, while the library is capped at that level.
///
/// A level that this processor lacks repeats the best one it has.
pub fn at_every_level(mut check: impl FnMut(&str)) {
    let _sweep = SWEEP.lock().unwrap_or_else(PoisonError::into_inner);
    // The widest comes last, which leaves the library uncapped.
    for (name, level) in [
        ("portable", Level::Portable),
        ("16 bytes", Level::Bytes16),
        ("AVX2", Level::Avx2),
        ("AVX-512", Level::Avx512),
    ] {
        limit_vectors(level);
        check(name);
    }
}
