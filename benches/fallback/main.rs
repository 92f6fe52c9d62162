//! Patterns with exponential DFAs, on random input, beside the regex crate.
//!
//! `cargo bench -p regex-dfa-benches --bench fallback -- [NAME...]` runs the workloads whose name contains a `NAME`.

#[path = "../harness/mod.rs"]
mod harness;

use harness::Result;
use harness::allocations::peak_bytes;
use harness::options::Options;
use harness::race::{Engine, Role, race};
use harness::random::Random;
use harness::report::{self, Baseline, Outcome, Speedup};
use harness::table::Table;
use regex_dfa::dynamic::{DynamicDfa, DynamicRegex};
use regex_dfa::{Dfa, Regex, dfa, regex};

const NAMES: [&str; 3] = ["macro", "dynamic", "regex"];
const BYTES: usize = 100_000;

struct Workload {
    /// For matching the whole input, and for finding every match.
    names: [&'static str; 2],
    dfa: Dfa,
    regex: Regex,
    /// What the input is drawn from.
    alphabet: &'static str,
}

macro_rules! workloads {
    ($($name:literal: $pattern:literal over $alphabet:literal;)*) => {
        &[$(Workload {
            names: [concat!($name, "-matches"), concat!($name, "-find")],
            dfa: dfa!($pattern, fallback),
            regex: regex!($pattern, fallback),
            alphabet: $alphabet,
        }),*]
    };
}

const WORKLOADS: &[Workload] = workloads! {
    "41st-from-end": "(a|b)*a(a|b){40}" over "ab";
    "gap": "[a-z]*[aeiou][a-z]{24}[xyz]" over "abcdefghijklmnopqrstuvwxyz";
    "motif": "[ACGT]*(AC|GT)[ACGT]{30}(A|CG)[ACGT]{0,20}" over "ACGT";
};

fn main() -> std::process::ExitCode {
    harness::run(fallback)
}

fn fallback(options: &Options) -> Result {
    let (mut outcomes, mut memory) =
        (Vec::new(), Table::new(["Peak heap of DynamicRegex", "100 kB of input", "1 MB"]));
    for Workload { names, dfa, regex, alphabet } in options.select(WORKLOADS, |workload| workload.names[0]) {
        let (pattern, long) = (dfa.pattern(), Random::default().word(alphabet, 10 * BYTES..=10 * BYTES));
        let (dynamic_dfa, dynamic_regex) = (DynamicDfa::new(pattern)?, DynamicRegex::new(pattern)?);
        let (whole, peer) = (regex::Regex::new(&format!("^(?:{pattern})$"))?, regex::Regex::new(pattern)?);
        let inputs = [&long[..BYTES]];
        let matching = [
            Engine::new(NAMES[0], Role::Ours, |all| dfa.matches(all[0]).into()),
            Engine::new(NAMES[1], Role::Ours, |all| dynamic_dfa.matches(all[0]).into()),
            Engine::new(NAMES[2], Role::Oracle, |all| whole.is_match(all[0]).into()),
        ];
        let finding = [
            Engine::new(NAMES[0], Role::Ours, |all| {
                regex.find_iter(all[0]).map(|found| found.start() + 3 * found.end()).sum()
            }),
            Engine::new(NAMES[1], Role::Ours, |all| {
                dynamic_regex.find_iter(all[0]).map(|found| found.start() + 3 * found.end()).sum()
            }),
            Engine::new(NAMES[2], Role::Oracle, |all| {
                peer.find_iter(all[0]).map(|found| found.start() + 3 * found.end()).sum()
            }),
        ];
        for (name, engines) in names.iter().zip([matching, finding]) {
            outcomes.push(Outcome::new(name, &inputs, race(&engines, &inputs)?));
        }
        let peak = |input: &str| {
            let fresh = DynamicRegex::new(pattern)?;
            Result::Ok(format!("{} KiB", peak_bytes(|| fresh.find_iter(input).count()) / 1024))
        };
        memory.push([names[1].into(), peak(inputs[0])?, peak(&long)?]);
    }
    if outcomes.is_empty() {
        return Ok(());
    }
    let speedups = [NAMES[0], NAMES[1]].map(|name| Speedup(name, Baseline::Engine(NAMES[2])));
    println!("\n{}\n{}", report::summary(&outcomes, &NAMES, &speedups).markdown(), memory.markdown());
    options.save("fallback", &report::records(&outcomes, &NAMES).tsv())
}
