//! `captures` on short lines, with the patterns of published crates, beside regex's `captures_read`.
//!
//! `cargo bench -p regex-dfa-benches --bench captures [-- FILTER...]`
//!
//! `REGEX_DFA_ONLY` picks patterns by the start of their names, and runs them long enough to profile.

#[path = "../harness/mod.rs"]
mod harness;
mod lines;
#[expect(dead_code, reason = "the `search` benchmark uses the rest")]
#[path = "../search/texts.rs"]
mod texts;
mod workloads;

use std::cell::RefCell;

use harness::Result;
use harness::options::Options;
use harness::race::{Engine, Role, race};
use harness::report::{self, Baseline, Outcome, Speedup};
use workloads::{WORKLOADS, Workload};

const MACRO: &str = "regex!";
const REGEX: &str = "regex";
const NAMES: [&str; 2] = [MACRO, REGEX];

fn main() -> std::process::ExitCode {
    harness::run(captures)
}

fn captures(options: &Options) -> Result {
    let wanted = WORKLOADS.iter().filter(|workload| options.wants(workload.name));
    let outcomes = wanted.map(measure).collect::<Result<Vec<_>>>()?;
    if outcomes.is_empty() {
        eprintln!("The filter selects no workload of `captures`");
        return Ok(());
    }
    let speedups = [Speedup(MACRO, Baseline::Engine(REGEX))];
    report::print("Patterns of published crates: time for one line", &outcomes, &NAMES, &speedups);
    options.save("captures", &report::records(&outcomes, &NAMES).tsv())
}

fn measure(workload: &Workload) -> Result<Outcome> {
    eprintln!("{}", workload.name);
    let peer = regex::Regex::new(workload.pattern)?;
    let lines = lines::generate(workload.template, &peer)?;
    let inputs: Vec<_> = lines.iter().map(String::as_str).collect();
    let locations = RefCell::new(peer.capture_locations());
    let with_peer = |lines: &[&str]| {
        let locations = &mut *locations.borrow_mut();
        let one = |line: &&str| match peer.captures_read(locations, line) {
            Some(_) => digest((0..locations.len()).map(|group| locations.get(group))),
            None => 0,
        };
        lines.iter().map(one).fold(0, usize::wrapping_add)
    };
    let engines =
        [Engine::new(MACRO, Role::Ours, workload.ours), Engine::new(REGEX, Role::Oracle, with_peer)];
    Ok(Outcome::new(workload.name, &inputs, race(&engines, &inputs)?))
}

/// A checksum of every group's span, in order.
#[inline]
fn digest(spans: impl Iterator<Item = Option<(usize, usize)>>) -> usize {
    spans.fold(0_usize, |sum, span| {
        sum.wrapping_mul(31).wrapping_add(span.map_or(0, |(start, end)| 1 + start + (end << 10)))
    })
}
