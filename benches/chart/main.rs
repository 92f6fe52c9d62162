//! Draws the saved results of the other benchmarks as one chart of speed ratios.
//!
//! ```text
//! cargo bench -p regex-dfa-benches --bench write_chart    # to target/bench-results/chart.svg
//! ```

#[path = "../harness/mod.rs"]
mod harness;
mod ratios;
mod svg;

use std::fs;
use std::process::ExitCode;

use harness::Result;
use harness::options::target_subdirectory;
use ratios::Comparison;

const COMPARISONS: [Comparison; 3] = [
    Comparison { benchmark: "validators", title: "Validators: dfa! against the fastest peer", ours: "dfa!" },
    Comparison { benchmark: "lexers", title: "Lexers: against logos", ours: "regex-dfa" },
    Comparison { benchmark: "search", title: "Search: regex! against regex", ours: "regex!" },
];

fn main() -> ExitCode {
    harness::run(|_| draw())
}

fn draw() -> Result {
    let results = target_subdirectory("bench-results");
    let mut panels = Vec::new();
    for comparison in &COMPARISONS {
        let path = results.join(comparison.benchmark).with_extension("tsv");
        let advice = format!(
            "run `cargo bench -p regex-dfa-benches --bench {}` without a filter",
            comparison.benchmark
        );
        // A filtered `cargo bench` saves no full results, and must not fail for that.
        if !path.exists() {
            eprintln!("The chart leaves out {}; {advice}", comparison.benchmark);
            continue;
        }
        let panel = fs::read_to_string(&path).map_err(Into::into).and_then(|tsv| comparison.panel(&tsv));
        panels.push(panel.map_err(|error| format!("cannot read {}: {error}; {advice}", path.display()))?);
    }
    if panels.is_empty() {
        return Ok(());
    }
    let path = results.join("chart.svg");
    fs::write(&path, svg::chart(&panels))
        .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    eprintln!("Saved {}", path.display());
    Ok(())
}
