//! Runs a check under each set of vector instructions. The project's other tests include this file too.

use std::io::Write;
use std::sync::{Mutex, Once, PoisonError};

use super::{Level, level_in_force, limit_vectors};

/// The cap is process-wide, so two sweeps at once would each miss levels.
static SWEEP: Mutex<()> = Mutex::new(());

/// The levels of this target, narrowest first, each with its name and whether this processor has it. This
/// does not ask the library, nor the compiler's flags, so that a build that has lost its vectors fails.
fn levels() -> std::vec::Vec<(&'static str, Level, bool)> {
    #[cfg(target_arch = "x86_64")]
    if cfg!(feature = "simd") {
        use std::is_x86_feature_detected as has;
        return std::vec![
            ("portable", Level::Portable, true),
            ("SSSE3", Level::Bytes16, has!("ssse3")),
            ("AVX2", Level::Avx2, has!("avx2") && has!("bmi2")),
            ("AVX-512", Level::Avx512, has!("avx512bw") && has!("avx512vbmi2")),
        ];
    }
    if cfg!(all(feature = "simd", any(target_arch = "aarch64", target_arch = "wasm32"))) {
        std::vec![("NEON or simd128", Level::Bytes16, true)]
    } else {
        std::vec![("portable", Level::Portable, true)]
    }
}

/// Calls `check` with the name of each vector level, while that level is in force. The widest comes last,
/// which leaves the library uncapped.
///
/// # Panics
///
/// If the library does not use a level that this processor has. One that it lacks is reported and skipped.
pub fn at_every_level(mut check: impl FnMut(&str)) {
    static REPORT: Once = Once::new();
    let _sweep = SWEEP.lock().unwrap_or_else(PoisonError::into_inner);
    let (present, absent): (std::vec::Vec<_>, _) = levels().into_iter().partition(|level| level.2);
    // The test harness would hide what `eprintln!` says in a test that passes.
    REPORT.call_once(|| {
        for (name, ..) in absent {
            _ = writeln!(std::io::stderr(), "skipped: {name}, which this processor lacks");
        }
    });
    for (name, level, _) in present {
        limit_vectors(level);
        assert_eq!(level_in_force(), level, "{name} is not in force; does RUSTFLAGS turn it off?");
        check(name);
    }
}
