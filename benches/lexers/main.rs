//! Lexing, beside logos.
//!
//! `cargo bench -p regex-dfa-benches --bench lexers -- [NAME...]` runs the workloads whose name contains a `NAME`.

#[macro_use]
mod derive;
#[macro_use]
mod peek;
mod documents;
#[path = "../grammars/mod.rs"]
mod grammars;
#[path = "../harness/mod.rs"]
mod harness;
mod inputs;
#[path = "../../tests/examples/syn_sources.rs"]
mod syn_sources;
mod workloads;

use harness::Result;
use harness::options::Options;
use harness::race::{Engine, Role, race};
use harness::report::{self, Baseline, Outcome, Speedup};
use harness::table::{self, Table};
use regex_dfa_bench_logos::{Item, Scanner};
use workloads::{Input, WORKLOADS, Workload};

const OURS: &str = "regex-dfa";
const LOGOS: &str = "logos";
const NAMES: [&str; 2] = [OURS, LOGOS];
/// The shorter input of a scaling row. A quadratic lexer must still finish ten times as much.
const SCALING_BYTES: usize = 3000;

fn main() -> std::process::ExitCode {
    harness::run(lexers)
}

fn lexers(options: &Options) -> Result {
    let workloads = options.select(WORKLOADS, |workload| workload.name);
    if workloads.is_empty() {
        return Ok(());
    }
    let (mut outcomes, mut scaled) = (Vec::new(), Vec::new());
    for workload in workloads {
        eprintln!("{}", workload.name);
        match workload.input {
            Input::Text(text) => outcomes.push(measure(workload, &[&text()?])?),
            Input::Lines(text) => outcomes.push(measure(workload, &text().lines().collect::<Vec<_>>())?),
            Input::Repeated(piece) => {
                let text = piece.repeat(SCALING_BYTES / piece.len());
                scaled.push([measure(workload, &[&text])?, measure(workload, &[&text.repeat(10)])?]);
            }
        }
    }

    if !outcomes.is_empty() {
        let summary = report::summary(&outcomes, &NAMES, &[Speedup(OURS, Baseline::Engine(LOGOS))]);
        println!("\nTime for one text, or one line.\n\n{}", summary.markdown());
    }
    if !scaled.is_empty() {
        println!("{}", scaling(&scaled).markdown());
    }
    outcomes.extend(scaled.into_iter().flatten());
    println!("{}\n", report::allocations(&outcomes, &NAMES));
    options.save("lexers", &report::records(&outcomes, &NAMES).tsv())
}

fn measure(workload: &Workload, texts: &[&str]) -> Result<Outcome> {
    texts.iter().try_for_each(|text| compare_tokens(workload, text))?;
    let engine = |name, role, &Scanner { checksum, .. }| {
        Engine::new(name, role, move |texts| texts.iter().fold(0, |all, text| all ^ checksum(text)))
    };
    let engines = [engine(OURS, Role::Ours, &workload.ours), engine(LOGOS, Role::Oracle, &workload.logos)];
    Ok(Outcome::new(workload.name, texts, race(&engines, texts)?))
}

/// Both lexers must give the same kinds and spans, and no error.
fn compare_tokens(workload: &Workload, text: &str) -> Result {
    let (ours, logos) = ((workload.ours.items)(text), (workload.logos.items)(text));
    for index in 0..ours.len().max(logos.len()) {
        let (ours, logos) = (ours.get(index), logos.get(index));
        if ours != logos || matches!(ours, Some((None, _))) {
            let start = logos.or(ours).map_or(0, |(_, span)| span.start);
            let there: String = text[start..].chars().take(40).collect();
            return Err(format!("token {index}, at {there:?}: {OURS} has {ours:?}, {LOGOS} {logos:?}").into());
        }
    }
    Ok(())
}

fn scaling(scaled: &[[Outcome; 2]]) -> Table {
    let mut scaling = Table::new(["Time for 10x the input"].into_iter().chain(NAMES));
    for [short, long] in scaled {
        let cell = |engine| {
            let (short, long) = (short.score(engine)?.nanoseconds, long.score(engine)?.nanoseconds);
            Some(format!("{} ({} to {})", table::ratio(long / short), table::time(short), table::time(long)))
        };
        scaling.push([short.workload.into()].into_iter().chain(NAMES.into_iter().filter_map(cell)));
    }
    scaling
}
