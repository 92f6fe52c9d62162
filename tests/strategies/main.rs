//! Each kind of pattern that a search treats in its own way: on long texts, and on many threads.

#[expect(dead_code, reason = "the `search` tests use the rest")]
#[path = "../search/engine.rs"]
mod engine;
mod far_look_ahead;
mod kinds;
mod linear_time;
mod long_texts;
mod look_around_filters;
mod texts;
mod threads;
mod watchdog;
