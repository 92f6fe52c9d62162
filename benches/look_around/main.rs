//! Everyday look-around, beside fancy-regex, PCRE2's JIT and, with `--features resharp`, that crate.
//!
//! `cargo bench -p regex-dfa-benches --bench look_around -- [NAME...]` runs the workloads whose name contains a
//! `NAME`. `REGEX_DFA_ENGLISH` and `REGEX_DFA_RUSSIAN` can name files to use in place of the generated text.

#[path = "../harness/mod.rs"]
mod harness;
#[path = "../../tests/examples/syn_sources.rs"]
mod syn_sources;
#[expect(dead_code, reason = "the search benchmark uses the rest")]
#[path = "../search/texts.rs"]
mod texts;

use harness::Result;
use harness::options::Options;
use harness::race::{Engine, Role, race};
use harness::random::Random;
use harness::report::{self, Baseline, Outcome, Speedup};
use harness::table::{self, Table};
use regex_dfa::{Regex, regex};
use texts::{english, log, russian};

const OURS: &str = "regex!";
const FANCY: &str = "fancy-regex";
const PCRE2: &str = "PCRE2 JIT";
const RESHARP: &str = "resharp";
const NAMES: &[&str] =
    if cfg!(feature = "resharp") { &[OURS, FANCY, PCRE2, RESHARP] } else { &[OURS, FANCY, PCRE2] };

struct Workload {
    name: &'static str,
    regex: Regex,
    text: fn() -> Result<String>,
    /// Whether each line is a haystack of its own.
    by_line: bool,
}

macro_rules! workloads {
    ($($name:literal: $pattern:literal in $text:ident $(by $line:ident)?;)*) => {
        &[$(Workload { name: $name, regex: regex!($pattern), text: $text, by_line: !concat!($(stringify!($line))?).is_empty() }),*]
    };
}

const WORKLOADS: &[Workload] = workloads! {
    "password": r"^(?=.*[a-z])(?=.*[A-Z])(?=.*[0-9])(?!.*\s).{8,64}$" in passwords by line;
    "after-a-name": r"(?<=Sherlock )[A-Z][a-z]+" in english;
    "not-before-a-name": r"Sherlock(?! Holmes)" in english;
    "sentence-breaks": r"(?<=[.!?])\s+(?=[A-Z])" in english;
    "lines-without": r"(?m)^(?!.*\bthe\b).+$" in english;
    "whole-numbers": r"(?<![0-9.])[0-9]+(?![0-9.])" in log;
    "thousands": r"(?<=[0-9])(?=(?:[0-9]{3})+(?![0-9]))" in log;
    "calls": r"\b[a-z_][a-z0-9_]*(?=\s*\()" in rust;
    "camel-case": r"(?<=[a-z])(?=[A-Z])" in rust;
    "string-ends": r#"(?<!\\)"(?:.*?)(?<!\\)""# in rust;
    "rest-of-line": r"(?<=author).*" in rust;
    "capitalised": r"(?<=\s)[A-Z][a-z]+(?=\s)" in english;
    "capitalised-russian": r"(?<=\s)\p{Lu}\p{Ll}+(?=\s)" in russian;
    "decimal-points": r"(?<=\d)\.(?=\S)" in log;
    "whole-name": r"(?<!_)deleted_at(?!_)" in rust;
    "between-attributes": r#"(?<="|')\s+(?=[^<>\s]+=)"# in rust;
    "before-a-comma": r"\w+(?=,)" in english;
    "unquoted-commas": r#",(?=(?:[^"]*"[^"]*")*[^"]*$)"# in csv_row;
};

fn csv_row() -> Result<String> {
    Ok(r#"a,"b,c","#.repeat(1000))
}

fn rust() -> Result<String> {
    let text: String = syn_sources::read()?.into_iter().map(|(_, text)| text).collect();
    Ok(text.chars().take(600_000).collect())
}

fn passwords() -> Result<String> {
    let alphabets = ["abcdefghijklmnopqrstuvwxyz", "abcdefghijkLMNOPQ0123", "abcdefgh IJKLMN456789!?#"];
    Ok(Random::default().joined(20_000..=20_000, "\n", |random| {
        let alphabet = random.pick(&alphabets);
        random.word(alphabet, 5..=20)
    }))
}

fn main() -> std::process::ExitCode {
    harness::run(look_around)
}

fn digest(spans: impl Iterator<Item = (usize, usize)>) -> usize {
    spans.map(|(start, end)| 1 + start + 3 * end).sum()
}

fn engine<'a>(name: &'static str, role: Role, one: impl Fn(&str) -> usize + 'a) -> Engine<'a> {
    Engine::new(name, role, move |all| all.iter().map(|text| one(text)).sum())
}

/// It runs in each of its Unicode modes, and the fastest that gives the same answers counts.
#[cfg(feature = "resharp")]
fn resharp_engines(pattern: &str) -> impl Iterator<Item = Engine<'static>> {
    use resharp::{RegexOptions, UnicodeMode};

    [UnicodeMode::Ascii, UnicodeMode::Default, UnicodeMode::Full].into_iter().filter_map(|mode| {
        let regex = resharp::Regex::with_options(pattern, RegexOptions::default().unicode(mode)).ok()?;
        Some(engine(RESHARP, Role::Peer, move |text| {
            digest(regex.find_all(text.as_bytes()).iter().flatten().map(|found| (found.start, found.end)))
        }))
    })
}

fn look_around(options: &Options) -> Result {
    let (mut outcomes, mut growth) = (Vec::new(), Table::new(["Time for 10x the input", OURS]));
    for &Workload { name, regex, text, by_line } in options.select(WORKLOADS, |workload| workload.name) {
        eprintln!("{name}");
        let fancy = fancy_regex::RegexBuilder::new(regex.as_str()).backtrack_limit(usize::MAX).build()?;
        // As bytes, PCRE2 is at its fastest; it runs only where that gives the same answers.
        let [as_bytes, as_text] = [false, true].map(|is_text| {
            let mut builder = pcre2::bytes::RegexBuilder::new();
            builder.ucp(is_text).jit(true).max_jit_stack_size(Some(1 << 20)).build(regex.as_str())
        });
        let pcre2 = |regex: pcre2::bytes::Regex| {
            engine(PCRE2, Role::Peer, move |text| {
                digest(regex.find_iter(text.as_bytes()).flatten().map(|found| (found.start(), found.end())))
            })
        };
        let ours = |role| {
            engine(OURS, role, move |text| {
                digest(regex.find_iter(text).map(|found| (found.start(), found.end())))
            })
        };
        let engines = [
            ours(Role::Ours),
            engine(FANCY, Role::Oracle, move |text| {
                digest(fancy.find_iter(text).flatten().map(|found| (found.start(), found.end())))
            }),
            pcre2(as_bytes?),
            pcre2(as_text?),
        ];
        #[cfg(feature = "resharp")]
        let engines: Vec<_> = engines.into_iter().chain(resharp_engines(regex.as_str())).collect();
        let text = text()?;
        let inputs = if by_line { text.lines().collect() } else { vec![text.as_str()] };
        let outcome = Outcome::new(name, &inputs, race(&engines, &inputs)?);
        if !by_line {
            let longer = race(&[ours(Role::Oracle)], &[&text.repeat(10)])?[0].nanoseconds;
            growth.push([
                name.into(),
                table::ratio(longer / outcome.score(OURS).ok_or("no time")?.nanoseconds),
            ]);
        }
        outcomes.push(outcome);
    }
    if outcomes.is_empty() {
        return Ok(());
    }
    let speedups: Vec<_> = NAMES[1..].iter().map(|peer| Speedup(OURS, Baseline::Engine(peer))).collect();
    println!(
        "\nTime for one haystack.\n\n{}\n{}",
        report::summary(&outcomes, NAMES, &speedups).markdown(),
        growth.markdown()
    );
    println!("{}\n", report::allocations(&outcomes, NAMES));
    options.save("look_around", &report::records(&outcomes, NAMES).tsv())
}
