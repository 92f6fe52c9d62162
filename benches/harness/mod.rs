//! What the benchmarks share: options, seeded inputs, timing and reports.

#![allow(dead_code, reason = "each benchmark uses a part of the harness")]

pub mod allocations;
pub mod options;
pub mod race;
pub mod random;
pub mod report;
pub mod source;
pub mod table;

/// The outcome of a step whose failure ends the benchmark.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Runs a benchmark with the options of the command line, and prints its error if it fails.
pub fn run(benchmark: fn(&options::Options) -> Result) -> std::process::ExitCode {
    // `cargo test --all-targets` starts benchmarks too, unoptimised and without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return std::process::ExitCode::SUCCESS;
    }
    match options::Options::from_env().and_then(|options| benchmark(&options)) {
        Ok(()) => std::process::ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            std::process::ExitCode::FAILURE
        }
    }
}
