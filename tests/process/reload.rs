//! A pattern that is loaded at the address of an unloaded one must not get that one's states.

// Other C libraries may never unload, or may choose a new address.
#![cfg(all(target_os = "linux", target_env = "gnu"))]

use std::ffi::CString;
use std::os::unix::ffi::OsStrExt;

use regex_dfa::Regex;

/// Loads the plugin named for `letter`, lends its pattern to `check`, and unloads it. Gives the address that it had.
fn with_plugin(letter: char, check: impl FnOnce(&Regex)) -> usize {
    // Cargo puts a test's dependencies beside it.
    let path = std::env::current_exe().unwrap().with_file_name(format!("libregex_dfa_plugin_{letter}.so"));
    let name = CString::new(path.as_os_str().as_bytes()).unwrap();
    // SAFETY: the plugin was built with this test, so its `Regex` is this one. No borrow outlives `check`.
    unsafe {
        let library = libc::dlopen(name.as_ptr(), libc::RTLD_NOW);
        assert!(!library.is_null(), "cannot load {}", path.display());
        let pattern = libc::dlsym(library, c"PATTERN".as_ptr()).cast::<Regex>();
        check(pattern.as_ref().expect("the plugin has a pattern"));
        let mut place: libc::Dl_info = std::mem::zeroed();
        assert_ne!(libc::dladdr(pattern.cast(), &mut place), 0);
        assert_eq!(libc::dlclose(library), 0);
        place.dli_fbase.addr()
    }
}

#[test]
fn a_reloaded_library_gives_its_own_matches() {
    let mut rng = fastrand::Rng::with_seed(1);
    // So little text keeps the states in the plugin's statics. A cache on the heap could take its address.
    let texts: Vec<String> =
        (0..12).map(|turn| (0..21 + 9 * turn).map(|_| rng.char('0'..='1')).collect()).collect();
    let addresses = [('a', '0'), ('b', '1'), ('a', '0'), ('b', '1')].map(|(letter, digit)| {
        with_plugin(letter, |pattern| {
            assert_eq!(pattern.as_str(), format!("[01]*{digit}[01]{{20}}"));
            for text in &texts {
                let expected = text[..text.len() - 20].rfind(digit).map(|at| 0..at + 21);
                assert_eq!(pattern.find(text).map(|found| found.range()), expected, "{pattern} in {text}");
            }
        })
    });
    assert!(
        addresses.windows(2).any(|pair| pair[0] == pair[1]),
        "no address was used again, so nothing was tested"
    );
}
