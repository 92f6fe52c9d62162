//! Turns a hang into a failure.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{panic, thread};

/// Far more than any of these tests needs, even on a busy machine.
const LIMIT: Duration = Duration::from_secs(60);

/// Panics if `work` does, or if it takes too long. It is then left running until the process ends.
pub fn watch(work: impl FnOnce() + Send + 'static) {
    let (alive, ended) = mpsc::channel::<()>();
    let worker = thread::spawn(move || {
        let _alive = alive;
        work();
    });
    assert!(ended.recv_timeout(LIMIT) != Err(RecvTimeoutError::Timeout), "no answer within {LIMIT:?}");
    worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload));
}
