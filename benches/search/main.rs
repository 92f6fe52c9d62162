//! Search, beside the regex crate.
//!
//! `cargo bench -p regex-dfa-benches --bench search -- [NAME...]` runs the workloads whose name contains a `NAME`. The
//! text is generated, unless `REGEX_DFA_ENGLISH`, `REGEX_DFA_RUSSIAN` or `REGEX_DFA_CHINESE` names a
//! file.

mod engines;
#[path = "../harness/mod.rs"]
mod harness;
mod texts;
mod workloads;

use engines::{DYNAMIC, MACRO, NAMES, REGEX};
use harness::Result;
use harness::options::Options;
use harness::race::race;
use harness::report::{self, Baseline, Outcome, Speedup};
use workloads::WORKLOADS;

fn main() -> std::process::ExitCode {
    harness::run(search)
}

fn search(options: &Options) -> Result {
    let mut outcomes = Vec::new();
    for workload in options.select(WORKLOADS, |workload| workload.name) {
        eprintln!("{}", workload.name);
        let text = (workload.text)()?;
        let inputs = if workload.by_line { text.lines().collect() } else { vec![text.as_str()] };
        outcomes.push(Outcome::new(workload.name, &inputs, race(&(workload.engines)()?, &inputs)?));
    }
    if outcomes.is_empty() {
        return Ok(());
    }
    let speedups = [MACRO, DYNAMIC].map(|name| Speedup(name, Baseline::Engine(REGEX)));
    println!("\nTime for one haystack.\n\n{}", report::summary(&outcomes, &NAMES, &speedups).markdown());
    println!("{}\n", report::allocations(&outcomes, &NAMES));
    options.save("search", &report::records(&outcomes, &NAMES).tsv())
}
