//! A forked child has one thread, so a cache that another held at the fork is never given back.

#![cfg(unix)]

use std::sync::Barrier;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::{panic, thread};

use regex_dfa::{Regex, regex};

static PATTERN: Regex = regex!("[ab]*a[ab]{20}[cd]");

const THREADS: usize = 12;
const FORKS: usize = 4;
/// A child that has not answered after this many seconds is taken to hang.
const PATIENCE: u32 = 60;

/// One match, with enough states in it to outgrow a small cache.
fn text(seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    let flips: String = (0..20_000).map(|_| rng.char('a'..='b')).collect();
    format!("{flips}a{}c", "b".repeat(20))
}

fn is_found(text: &str) -> bool {
    PATTERN.find(text).map(|found| found.range()) == Some(0..text.len())
}

/// The process id of a child that searches `text`, and exits with 0 if its answer is right.
fn fork_and_search(text: &str) -> libc::pid_t {
    // SAFETY: the child only searches, and leaves by `_exit` or the alarm, so it never returns to the harness.
    unsafe {
        let child = libc::fork();
        if child == 0 {
            libc::alarm(PATIENCE);
            libc::_exit((!panic::catch_unwind(|| is_found(text)).unwrap_or(false)).into());
        }
        child
    }
}

fn wait_for(child: libc::pid_t) {
    assert!(child > 0, "cannot fork");
    let mut status = 0;
    // SAFETY: `status` is writable.
    assert_eq!(unsafe { libc::waitpid(child, &mut status, 0) }, child);
    assert!(!libc::WIFSIGNALED(status) || libc::WTERMSIG(status) != libc::SIGALRM, "the child hangs");
    assert_eq!(status, 0, "the child crashes or answers wrongly");
}

#[test]
fn a_child_answers_though_other_threads_were_searching() {
    let (started, stop, own_text) = (&Barrier::new(THREADS + 1), &AtomicBool::new(false), text(0));
    let children = thread::scope(|scope| {
        for seed in 1..=THREADS as u64 {
            scope.spawn(move || {
                let text = text(seed);
                started.wait();
                while !stop.load(Relaxed) {
                    assert!(is_found(&text));
                }
            });
        }
        started.wait();
        let children = [(); FORKS].map(|()| {
            // While this thread searches, the others get well into their own searches.
            (is_found(&own_text), fork_and_search(&own_text))
        });
        stop.store(true, Relaxed);
        children
    });
    for (is_right, child) in children {
        wait_for(child);
        assert!(is_right);
    }
}
