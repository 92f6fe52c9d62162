//! `#[derive(Parse)]` beside hand-written parsers and the ere crate, and `dfa_match!` beside `RegexSet`.
//!
//! `cargo bench -p regex-dfa-benches --bench fields -- [NAME...]` runs the workloads whose name contains a
//! `NAME`. `REGEX_DFA_ONLY` picks them by the start of their names, and runs them long enough to profile.

mod by_hand;
mod cursor;
mod field;
mod formats;
#[path = "../harness/mod.rs"]
mod harness;
#[expect(dead_code, reason = "the `validators` benchmark uses the rest")]
#[path = "../validators/inputs.rs"]
mod inputs;
mod lines;
mod routes;
#[expect(dead_code, reason = "the `validators` benchmark uses the rest")]
#[path = "../validators/samples.rs"]
mod samples;

use formats::{FORMATS, Format, Parsers};
use harness::Result;
use harness::options::Options;
use harness::race::{Engine, Role, race};
use harness::report::{self, Baseline, Outcome, Speedup};
use inputs::Source;
use regex::Regex;

const PARSE: &str = "Parse";
const BY_HAND: &str = "by hand";
const ERE: &str = "ere";
const REGEX: &str = "regex";
const MATCH: &str = "dfa_match!";

fn main() -> std::process::ExitCode {
    harness::run(fields)
}

fn fields(options: &Options) -> Result {
    let versus = |peer| Speedup(PARSE, Baseline::Engine(peer));
    let wanted = FORMATS.iter().filter(|format| options.wants(format.text.name));
    let text = wanted.map(into_text).collect::<Result<Vec<_>>>()?;
    let (engines, speedups) = ([PARSE, BY_HAND, ERE, REGEX], [versus(BY_HAND), versus(ERE)]);
    report::print("Into `&str` fields: time for one line", &text, &engines, &speedups);

    let typed = FORMATS.iter().filter_map(|format| Some((format, format.numbers.as_ref()?)));
    let wanted = typed.filter(|(_, parsers)| options.wants(parsers.name));
    let numbers =
        wanted.map(|(format, parsers)| into_numbers(format, parsers)).collect::<Result<Vec<_>>>()?;
    report::print("Into numbers: time for one line", &numbers, &[PARSE, BY_HAND], &[versus(BY_HAND)]);

    let routed = Vec::from_iter(options.wants(routes::NAME).then(routes::measure).transpose()?);
    let speedups = [Speedup(MATCH, Baseline::Engine(routes::SET))];
    report::print("Routing: time for one path", &routed, &[MATCH, routes::SET], &speedups);

    let outcomes: Vec<_> = [text, numbers, routed].into_iter().flatten().collect();
    if outcomes.is_empty() {
        eprintln!("The filter selects no workload of `fields`");
        return Ok(());
    }
    let engines = [PARSE, BY_HAND, ERE, REGEX, MATCH, routes::SET];
    options.save("fields", &report::records(&outcomes, &engines).tsv())
}

fn into_text(format: &Format) -> Result<Outcome> {
    let regex = whole_input(format.pattern)?;
    let with_regex =
        |lines: &[&str]| field::pass(lines, |line| Some(field::groups(0, &regex.captures(line)?)));
    let engines = [
        Engine::new(PARSE, Role::Ours, format.text.derived),
        Engine::new(BY_HAND, Role::Peer, format.text.by_hand),
        Engine::new(ERE, Role::Peer, format.ere),
        Engine::new(REGEX, Role::Oracle, with_regex),
    ];
    measure(format.text.name, &Source::Short(format.sample), &regex, &engines)
}

fn into_numbers(format: &Format, parsers: &Parsers) -> Result<Outcome> {
    let engines = [
        Engine::new(PARSE, Role::Ours, parsers.derived),
        Engine::new(BY_HAND, Role::Oracle, parsers.by_hand),
    ];
    measure(parsers.name, &Source::Short(format.sample), &whole_input(format.pattern)?, &engines)
}

fn whole_input(pattern: &str) -> Result<Regex> {
    Ok(Regex::new(&format!("^(?:{pattern})$"))?)
}

/// `judge` tells the valid lines. A peer that differs is an error, since the means would then lack it.
fn measure(name: &'static str, source: &Source, judge: &Regex, engines: &[Engine]) -> Result<Outcome> {
    eprintln!("{name}");
    let lines = source.generate(judge, 0)?;
    let inputs = lines.slices();
    let scores = race(engines, &inputs)?;
    if scores.len() < engines.len() {
        return Err(format!("the parsers of {name} disagree").into());
    }
    Ok(Outcome::new(name, &inputs, scores))
}
