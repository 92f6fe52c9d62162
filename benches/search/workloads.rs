//! The patterns, and what is done with their matches.

use regex_dfa::dynamic::DynamicRegex;

use crate::engines::{DYNAMIC, MACRO, REGEX, digest};
use crate::harness::Result;
use crate::harness::race::{Engine, Role};
use crate::texts::{chinese, english, english_with_addresses, log, russian};

pub struct Workload {
    pub name: &'static str,
    pub text: fn() -> Result<String>,
    /// Whether each line is a haystack of its own.
    pub by_line: bool,
    pub engines: fn() -> Result<[Engine<'static>; 3]>,
}

macro_rules! workloads {
    ($($name:literal: $method:ident $pattern:literal in $text:ident $(by $line:ident)?;)*) => {
        &[$(Workload {
            name: $name,
            text: $text,
            by_line: !concat!($(stringify!($line))?).is_empty(),
            engines: || {
                const OURS: regex_dfa::Regex = regex_dfa::regex!($pattern);
                let (dynamic, peer) = (DynamicRegex::new($pattern)?, regex::Regex::new($pattern)?);
                Ok([
                    Engine::new(MACRO, Role::Ours, |all| all.iter().map(|one| digest!($method, OURS, one)).sum()),
                    Engine::new(DYNAMIC, Role::Ours, move |all| all.iter().map(|one| digest!($method, dynamic, one)).sum()),
                    Engine::new(REGEX, Role::Oracle, move |all| all.iter().map(|one| digest!($method, peer, one)).sum()),
                ])
            },
        }),*]
    };
}

pub const WORKLOADS: &[Workload] = workloads! {
    "literal": find_iter "Sherlock Holmes" in english;
    "common-literal": find_iter "the" in english;
    "case-insensitive": find_iter "(?i)Sherlock Holmes" in english;
    "several-literals": find_iter "Sherlock|Watson|Irene Adler|Lestrade|Moriarty" in english;
    "several-any-case": find_iter "(?i)Sherlock|Watson|Irene Adler|Lestrade|Moriarty" in english;
    "words": find_iter r"(?-u:\b)[0-9A-Za-z_]+(?-u:\b)" in english;
    "long-words": find_iter r"(?-u:\b)[0-9A-Za-z_]{12,}(?-u:\b)" in english;
    "bounded-repeat": find_iter "[A-Za-z]{8,13}" in english;
    "suffix": find_iter "[a-zA-Z]+ing" in english;
    "inner-literal": find_iter r"\w+\s+Holmes\s+\w+" in english;
    "quotations": find_iter r#"["'][^"']{0,30}[?!.]["']"# in english;
    "email": find_iter r"[\w.+-]+@[\w.-]+\.[\w.-]+" in english_with_addresses;
    "ip-address": find_iter r"(?:(?:25[0-5]|2[0-4][0-9]|[01]?[0-9][0-9]?)\.){3}(?:25[0-5]|2[0-4][0-9]|[01]?[0-9][0-9]?)" in english_with_addresses;
    "russian-any-case": find_iter "(?i)Шерлок Холмс" in russian;
    "russian-words": find_iter r"\w+" in russian;
    "chinese-literals": find_iter "夏洛克|福尔摩斯|约翰华生|阿德勒|雷斯垂德" in chinese;
    "log-groups": captures_iter r#"(?<host>\S+) \S+ (?<user>\S+) \[(?<time>[^\]]+)\] "(?<method>[A-Z]+) (?<path>\S+) [^"]*" (?<status>\d{3}) (?<size>\d+)"# in log by line;
    "short-haystacks": is_match r"[A-Z][a-z]+ [A-Z][a-z]+" in english by line;
};
