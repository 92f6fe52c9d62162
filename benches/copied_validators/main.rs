//! Validators of the kind that people copy from other engines, beside PCRE2's JIT.
//!
//! `cargo bench -p regex-dfa-benches --bench copied_validators -- [NAME...]`

#[path = "../harness/mod.rs"]
mod harness;
#[expect(dead_code, reason = "the `validators` benchmark uses the rest")]
#[path = "../validators/samples.rs"]
mod samples;

use harness::Result;
use harness::options::Options;
use harness::race::{Engine, Role, race};
use harness::random::Random;
use harness::report::{self, Baseline, Outcome, Speedup};
use regex_dfa::{dfa, regex};

const DFA: &str = "dfa!";
const REGEX: &str = "regex!";
const PCRE2: &str = "PCRE2 JIT";
const NAMES: [&str; 3] = [DFA, REGEX, PCRE2];

/// Enough that the branch predictor cannot learn them.
const INPUTS: usize = 20_000;

/// Counts the valid inputs.
type Pass = fn(&[&str]) -> usize;

struct Workload {
    name: &'static str,
    pattern: &'static str,
    sample: fn(&mut Random) -> String,
    dfa: Pass,
    regex: Pass,
}

macro_rules! workloads {
    ($($name:literal in $sample:path: $pattern:literal;)*) => {
        &[$(Workload {
            name: $name,
            pattern: $pattern,
            sample: $sample,
            dfa: |all| all.iter().filter(|text| dfa!($pattern, syntax = pcre).matches(text)).count(),
            regex: |all| all.iter().filter(|text| regex!($pattern, syntax = pcre).is_match(text)).count(),
        }),*]
    };
}

const WORKLOADS: &[Workload] = workloads! {
    "password" in password: r"^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[!#%&*@]).{8,50}$";
    "password-two-digits" in password: r"^(?=(.*\d){2})(?=.*[A-Za-z])(?!.*\s).{8,}$";
    "user-name" in user_name: r"^(?=.{3,20}$)(?![_.])(?!.*[_.]{2})[a-zA-Z0-9._]+(?<![_.])$";
    "handle" in user_name: r"^[a-z\d](?:[a-z\d]|[-_](?=[a-z\d])){0,38}$";
    "file-name" in user_name: r#"(?i)^(?!(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))[^<>:"/\\|?*]+(?<![ .])$"#;
    "host-name" in samples::domain: r"^(?=.{1,253}$)((?!-)[a-z0-9-]{1,63}(?<!-)\.)+[a-z]{2,63}$";
    "e-mail" in samples::email: r"^(?=.{1,254}$)(?=.{1,64}@)[\w+-]+(\.[\w+-]+)*@([a-z0-9-]{1,63}\.)+[a-z]{2,}$";
};

fn password(random: &mut Random) -> String {
    random.word("abcdefghijklmnopqrstuvwxyzABCDEFGH0123456789!#%&*@", 6..=20)
}

fn user_name(random: &mut Random) -> String {
    random.word("abcdefghijklmnopqrstuvwxyzaeiounrst0123456789._", 3..=16)
}

fn main() -> std::process::ExitCode {
    harness::run(copied)
}

fn copied(options: &Options) -> Result {
    let wanted = WORKLOADS.iter().filter(|workload| options.wants(workload.name));
    let outcomes = wanted.map(measure).collect::<Result<Vec<_>>>()?;
    let speedups = [DFA, REGEX].map(|ours| Speedup(ours, Baseline::Engine(PCRE2)));
    report::print("Copied validators: time for one input", &outcomes, &NAMES, &speedups);
    options.save("copied_validators", &report::records(&outcomes, &NAMES).tsv())
}

fn measure(workload: &Workload) -> Result<Outcome> {
    let random = &mut Random::default();
    // A tenth have a character that most of the patterns refuse.
    let sample = |_| (workload.sample)(random) + if random.percent(10) { " " } else { "" };
    let texts: Vec<_> = (0..INPUTS).map(sample).collect();
    let inputs: Vec<_> = texts.iter().map(String::as_str).collect();
    // The inputs are ASCII, and without UTF the JIT is at its fastest.
    let peer = pcre2::bytes::RegexBuilder::new().jit(true).build(workload.pattern)?;
    let with_peer =
        |all: &[&str]| all.iter().filter(|text| peer.is_match(text.as_bytes()).unwrap_or(false)).count();
    let engines = [
        Engine::new(DFA, Role::Ours, workload.dfa),
        Engine::new(REGEX, Role::Ours, workload.regex),
        Engine::new(PCRE2, Role::Oracle, with_peer),
    ];
    Ok(Outcome::new(workload.name, &inputs, race(&engines, &inputs)?))
}
