//! Whole-input matching, beside other engines.
//!
//! `cargo bench -p regex-dfa-benches --bench validators -- [NAME...]` runs the workloads whose name contains a `NAME`.

mod engines;
#[path = "../harness/mod.rs"]
mod harness;
mod inputs;
mod samples;
mod workloads;

use engines::{DYNAMIC, MACRO, NAMES, REGEX};
use harness::Result;
use harness::options::Options;
use harness::race::{Engine, race};
use harness::report::{self, Baseline, Outcome, Speedup};
use harness::table::{self, Table};
use inputs::{LONG_BYTES, Source};
use workloads::{WORKLOADS, Workload};

const SPEEDUPS: [Speedup; 3] = [
    Speedup(MACRO, Baseline::FastestPeer),
    Speedup(MACRO, Baseline::Engine(REGEX)),
    Speedup(DYNAMIC, Baseline::Engine(REGEX)),
];

fn main() -> std::process::ExitCode {
    harness::run(validators)
}

fn validators(options: &Options) -> Result {
    let workloads = options.select(WORKLOADS, |workload| workload.name);
    if workloads.is_empty() {
        return Ok(());
    }
    let mut outcomes = Vec::new();
    let mut scaled = Vec::new();
    for workload in workloads {
        eprintln!("{} ({} states)", workload.name, (workload.states)());
        let oracle = engines::whole_input_regex(workload.pattern)?;
        let measure = |engines: &[Engine], long_bytes| {
            let inputs = workload.source.generate(&oracle, long_bytes)?;
            outcome(workload, engines, &inputs.slices())
        };
        let mut engines = engines::ours_and_oracle(workload, &oracle)?;
        let larger = match workload.source {
            Source::Long(_) => Some(measure(&engines, 10 * LONG_BYTES)?),
            _ => None,
        };
        engines.extend(engines::other_peers(workload)?);
        scaled.push(larger);
        outcomes.push(measure(&engines, LONG_BYTES)?);
    }

    let summary = report::summary(&outcomes, &NAMES, &SPEEDUPS);
    println!("\nTime for one input. A dash: the engine cannot compile the pattern, or errs.\n");
    println!("{}", summary.markdown());
    if scaled.iter().any(Option::is_some) {
        println!("{}", scaling(&outcomes, &scaled).markdown());
    }
    println!("{}\n", report::allocations(&outcomes, &NAMES));
    options.save("validators", &report::records(&outcomes, &NAMES).tsv())
}

fn outcome(workload: &Workload, engines: &[Engine], inputs: &[&str]) -> Result<Outcome> {
    Ok(Outcome::new(workload.name, inputs, race(engines, inputs)?))
}

/// How much longer each of our engines takes on ten times the input.
fn scaling(outcomes: &[Outcome], scaled: &[Option<Outcome>]) -> Table {
    let mut scaling = Table::new(["Time for 10x the input", MACRO, DYNAMIC]);
    for (small, large) in outcomes.iter().zip(scaled) {
        let Some(large) = large else { continue };
        let growth = [MACRO, DYNAMIC]
            .into_iter()
            .filter_map(|engine| Some(large.score(engine)?.nanoseconds / small.score(engine)?.nanoseconds));
        scaling.push([small.workload.into()].into_iter().chain(growth.map(table::ratio)));
    }
    scaling
}
