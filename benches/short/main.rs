//! Search in haystacks of 10 to 100 bytes, where the cost of a call counts, beside the regex crate.
//!
//! `cargo bench -p regex-dfa-benches --bench short -- [NAME...]` runs the workloads whose name contains a
//! `NAME`. `REGEX_DFA_ONLY` picks them by the start of their names, and runs them long enough to profile.
//! The prose and the Python are generated, unless `REGEX_DFA_ENGLISH` names a file or `REGEX_DFA_PYTHON` a folder.

#[path = "../search/engines.rs"]
mod engines;
#[path = "../harness/mod.rs"]
mod harness;
mod haystacks;
#[expect(dead_code, reason = "the `search` benchmark uses the rest")]
#[path = "../search/texts.rs"]
mod texts;
mod threads;
mod workloads;

use engines::{DYNAMIC, MACRO, NAMES, REGEX};
use harness::Result;
use harness::options::Options;
use harness::race::{Engine, race};
use harness::report::{self, Baseline, Outcome, Speedup};
use workloads::{CALLS, DFA, HARD_CASES, THREADED, WHOLE_INPUTS, Workload};

const VS_REGEX: &[Speedup] =
    &[Speedup(MACRO, Baseline::Engine(REGEX)), Speedup(DYNAMIC, Baseline::Engine(REGEX))];
const VS_DFA: &[Speedup] = &[Speedup(MACRO, Baseline::Engine(DFA)), Speedup(MACRO, Baseline::Engine(REGEX))];
const ALL_NAMES: [&str; 4] = [MACRO, DYNAMIC, DFA, REGEX];

fn main() -> std::process::ExitCode {
    harness::run(short)
}

fn short(options: &Options) -> Result {
    let calls = run(options, CALLS, on_one_thread)?;
    print("Short haystacks", &calls, &NAMES, VS_REGEX);
    let whole = run(options, WHOLE_INPUTS, on_one_thread)?;
    print("`^...$` with `is_match`, beside `dfa!`", &whole, &ALL_NAMES, VS_DFA);
    let hard = run(options, HARD_CASES, on_one_thread)?;
    print("Hard cases", &hard, &NAMES, VS_REGEX);

    let threaded = if cfg!(target_family = "wasm") { &[] } else { THREADED };
    let (alone, together): (Vec<_>, Vec<_>) = run(options, threaded, threads::race)?.into_iter().unzip();
    print("Two threads that share the patterns", &together, &NAMES, VS_REGEX);
    if !together.is_empty() {
        println!("The work of two threads, over that of one.\n\n{}", threads::scaling(&alone, &together));
    }

    let outcomes: Vec<_> = [calls, whole, hard, together].into_iter().flatten().collect();
    if outcomes.is_empty() {
        eprintln!("The filter selects no workload of `short`");
        return Ok(());
    }
    options.save("short", &report::records(&outcomes, &ALL_NAMES).tsv())
}

/// The results of `measure` for each wanted workload and its haystacks.
fn run<T>(
    options: &Options,
    workloads: &[Workload],
    measure: fn(&Workload, &[&str]) -> Result<T>,
) -> Result<Vec<T>> {
    let wanted = workloads.iter().filter(|workload| options.wants(workload.name));
    wanted
        .map(|workload| {
            eprintln!("{}", workload.name);
            let haystacks = workload.haystacks.generate(workload.patterns)?;
            measure(workload, &haystacks.iter().map(String::as_str).collect::<Vec<_>>())
        })
        .collect()
}

fn on_one_thread(workload: &Workload, inputs: &[&str]) -> Result<Outcome> {
    let searches = (workload.searches)()?.into_iter();
    let engines: Vec<_> =
        searches.map(|search| Engine::new(search.engine, search.role, search.pass)).collect();
    Ok(Outcome::new(workload.name, inputs, race(&engines, inputs)?))
}

fn print(title: &str, outcomes: &[Outcome], engines: &[&str], speedups: &[Speedup]) {
    report::print(&format!("{title}: time for one haystack"), outcomes, engines, speedups);
}
