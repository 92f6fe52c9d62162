//! The first rule of a list that matches a line, and its groups: by a set, and by the ways without one.
//!
//! `cargo bench -p regex-dfa-benches --bench sets -- [NAME...]` runs the workloads whose name contains a `NAME`.
//! The published rules need `REGEX_DFA_WORKLOADS`, as in the `cliffs` benchmark.

#[path = "../harness/mod.rs"]
mod harness;
#[path = "../../tests/examples/syn_sources.rs"]
mod syn_sources;
#[expect(dead_code, reason = "the search benchmark uses the rest")]
#[path = "../search/texts.rs"]
mod texts;

use std::path::PathBuf;
use std::{env, fs};

use harness::Result;
use harness::options::Options;
use harness::race::{Engine, Role, race};
use harness::random::Random;
use harness::report::{self, Baseline, Outcome, Speedup};
use regex_dfa::dynamic::DynamicRegexSet;

const SET: &str = "first_matching";
const ALL: &str = "matches";
const OUR_LOOP: &str = "loop";
const PEER_SET: &str = "regex's RegexSet";
const PEER_LOOP: &str = "regex's loop";
const NAMES: [&str; 5] = [SET, ALL, OUR_LOOP, PEER_SET, PEER_LOOP];

/// The rules and the lines, unless their files are not there.
type Load = fn() -> Result<Option<(Vec<String>, String)>>;

const WORKLOADS: &[(&str, Load)] = &[
    ("user-agents", || {
        published("user-agent-rules.json", || {
            Ok(fs::read_to_string(folder().unwrap_or_default().join("haystacks/user-agents.txt"))?)
        })
    }),
    ("secrets", || {
        published("secret-rules.json", || {
            Ok(syn_sources::read()?.into_iter().map(|(_, text)| text).take(12).collect())
        })
    }),
    ("routes", || Ok(Some(routes()))),
    ("few-rules", || Ok(Some((FEW.map(String::from).into(), texts::log()?)))),
    ("no-literals", || Ok(Some((CLASSES.map(String::from).into(), texts::english()?)))),
];

const FEW: [&str; 4] =
    [r#"" (5[0-9]{2}) "#, r#""(POST|PUT) (\S+)"#, r"(\S+)\.(png|css) ", r#"" 404 ([0-9]+)"#];
const CLASSES: [&str; 6] = [
    r"([0-9]+)\s+([a-z]+)",
    r"\b([A-Z]{2,})\b",
    r"([a-z]+)-([a-z]+)",
    r"\b([a-z]{13,})\b",
    r"([A-Z][a-z]+) ([A-Z][a-z]+)",
    r"(\w+)[;:] (\w+)",
];

fn folder() -> Option<PathBuf> {
    env::var_os("REGEX_DFA_WORKLOADS").map(PathBuf::from)
}

fn published(file: &str, lines: fn() -> Result<String>) -> Result<Option<(Vec<String>, String)>> {
    let Some(folder) = folder() else {
        eprintln!("Left out: {file}, since REGEX_DFA_WORKLOADS names no folder");
        return Ok(None);
    };
    Ok(Some((serde_json::from_slice(&fs::read(folder.join(file))?)?, lines()?)))
}

fn routes() -> (Vec<String>, String) {
    const THINGS: [&str; 12] = [
        "users", "posts", "teams", "orders", "files", "tags", "events", "issues", "repos", "alerts", "plans",
        "keys",
    ];
    const TAILS: [&str; 5] = ["", "/edit", "/history", "/comments", "/owners"];
    let rules =
        THINGS.iter().flat_map(|thing| TAILS.map(|tail| format!("^/api/v([12])/{thing}/([0-9]+){tail}$")));
    let path = |random: &mut Random| {
        format!(
            "/api/v{}/{}/{}{}",
            random.number(1..=3),
            random.pick(&THINGS),
            random.number(0..=99_999),
            random.pick(&TAILS)
        )
    };
    (rules.collect(), Random::default().joined(20_000..=20_000, "\n", path))
}

/// A checksum of a rule's index and groups. The types share no trait, only their method names.
macro_rules! digest {
    ($index:expr, $regex:expr, $line:expr) => {
        $regex.captures($line).map(|groups| {
            $index + groups.iter().flatten().map(|group| 1 + group.start() + 3 * group.end()).sum::<usize>()
        })
    };
}

fn engine<'a>(name: &'static str, role: Role, one: impl Fn(&str) -> Option<usize> + 'a) -> Engine<'a> {
    Engine::new(name, role, move |lines| lines.iter().filter_map(|line| one(line)).sum())
}

fn main() -> std::process::ExitCode {
    harness::run(sets)
}

fn sets(options: &Options) -> Result {
    let mut outcomes = Vec::new();
    for &(name, load) in options.select(WORKLOADS, |workload| workload.0) {
        let Some((rules, text)) = load()? else { continue };
        eprintln!("{name}: {} rules", rules.len());
        let set = DynamicRegexSet::new(&rules)?;
        let members: Vec<_> = (0..set.len()).map(|index| set.regex(index)).collect();
        // With its default limits, the peer would refuse some rules and thrash on others.
        let peer_set =
            regex::RegexSetBuilder::new(&rules).size_limit(1 << 30).dfa_size_limit(1 << 28).build()?;
        let peers = rules.iter().map(|rule| regex::RegexBuilder::new(rule).size_limit(1 << 30).build());
        let peers = peers.collect::<std::result::Result<Vec<_>, _>>()?;
        let engines = [
            engine(SET, Role::Ours, |line| {
                set.first_matching(line).and_then(|index| digest!(index, members[index], line))
            }),
            engine(ALL, Role::Ours, |line| {
                set.matches(line).iter().next().and_then(|index| digest!(index, members[index], line))
            }),
            engine(OUR_LOOP, Role::Ours, |line| {
                members.iter().enumerate().find_map(|(index, regex)| digest!(index, regex, line))
            }),
            engine(PEER_SET, Role::Peer, |line| {
                peer_set.matches(line).iter().next().and_then(|index| digest!(index, peers[index], line))
            }),
            engine(PEER_LOOP, Role::Oracle, |line| {
                peers
                    .iter()
                    .position(|regex| regex.is_match(line))
                    .and_then(|index| digest!(index, peers[index], line))
            }),
        ];
        let lines: Vec<_> = text.lines().take(5000).collect();
        outcomes.push(Outcome::new(name, &lines, race(&engines, &lines)?));
    }
    if outcomes.is_empty() {
        return Ok(());
    }
    let speedups = [
        Speedup(SET, Baseline::FastestPeer),
        Speedup(ALL, Baseline::FastestPeer),
        Speedup(SET, Baseline::Engine(OUR_LOOP)),
    ];
    println!("\nTime for one line.\n\n{}", report::summary(&outcomes, &NAMES, &speedups).markdown());
    println!("{}\n", report::allocations(&outcomes, &NAMES));
    options.save("sets", &report::records(&outcomes, &NAMES).tsv())
}
