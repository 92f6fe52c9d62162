//! The patterns, their haystacks, and what is asked of each engine.

use regex_dfa::dynamic::DynamicRegex;

use crate::engines::{DYNAMIC, MACRO, REGEX, digest};
use crate::harness::Result;
use crate::harness::race::Role;
use crate::haystacks::Haystacks::{self, Any, Hits, Misses, Mixed, Prose, Python};
use crate::haystacks::{
    coin_flips, date, email, file_name, hex, identifier, ipv4, log_line, message, request, uuid,
};

pub const DFA: &str = "dfa!";

pub struct Workload {
    pub name: &'static str,
    /// Each haystack is searched for these in turn.
    pub patterns: &'static [&'static str],
    pub haystacks: Haystacks,
    pub searches: fn() -> Result<Vec<Search>>,
}

/// Searches all the haystacks, and gives the wrapping sum of their checksums.
type Pass = Box<dyn Fn(&[&str]) -> usize + Sync>;

/// One engine's way to do a workload, which threads can share.
pub struct Search {
    pub engine: &'static str,
    pub role: Role,
    pub pass: Pass,
}

impl Search {
    fn new(engine: &'static str, role: Role, digest: impl Fn(&str) -> usize + Sync + 'static) -> Self {
        let pass = move |all: &[&str]| all.iter().map(|one| digest(one)).fold(0, usize::wrapping_add);
        Self { engine, role, pass: Box::new(pass) }
    }
}

/// The checksum for an array of regexes. An array of one costs nothing over the bare call.
macro_rules! in_turn {
    ($method:ident, $regexes:expr) => {
        move |one| {
            $regexes
                .iter()
                .fold(0_usize, |sum, regex| sum.wrapping_mul(3).wrapping_add(digest!($method, regex, one)))
        }
    };
}

macro_rules! searches {
    ($method:ident $($pattern:expr),+) => {{
        const OURS: &[regex_dfa::Regex] = &[$(regex_dfa::regex!($pattern)),+];
        let (dynamic, peer) = ([$(DynamicRegex::new($pattern)?),+], [$(regex::Regex::new($pattern)?),+]);
        vec![
            Search::new(MACRO, Role::Ours, in_turn!($method, OURS)),
            Search::new(DYNAMIC, Role::Ours, in_turn!($method, dynamic)),
            Search::new(REGEX, Role::Oracle, in_turn!($method, peer)),
        ]
    }};
}

macro_rules! workloads {
    ($($name:literal: $method:ident $($pattern:literal)+ in $haystacks:expr;)*) => {
        &[$(Workload {
            name: $name,
            patterns: &[$($pattern),+],
            haystacks: $haystacks,
            searches: || Ok(searches!($method $($pattern),+)),
        }),*]
    };
}

/// The search has the pattern between `^` and `$`.
macro_rules! beside_dfa {
    ($($name:literal: $pattern:literal in $haystacks:expr;)*) => {
        &[$(Workload {
            name: $name,
            patterns: &[concat!("^", $pattern, "$")],
            haystacks: $haystacks,
            searches: || {
                let mut searches = searches!(is_match concat!("^", $pattern, "$"));
                searches.push(Search::new(DFA, Role::Ours, |one| regex_dfa::dfa!($pattern).matches(one).into()));
                Ok(searches)
            },
        }),*]
    };
}

pub const CALLS: &[Workload] = workloads! {
    "literal-hit": is_match "room" in Hits(message);
    "literal-miss": is_match "room" in Misses(message);
    "literal-find": find "connection refused" in Mixed(message);
    "literal-byte": find "=" in Mixed(message);
    "literal-any-case": is_match "(?i)error" in Mixed(message);
    "literals-hit": is_match "error|warning|fatal" in Hits(message);
    "literals-miss": is_match "error|warning|fatal" in Misses(message);
    "literals-find": find "error|warning|fatal|room|refused" in Mixed(message);
    "class-hit": is_match "[0-9]+" in Hits(message);
    "class-miss": is_match "[0-9]+" in Misses(message);
    "class-find": find "[0-9]+" in Mixed(message);
    "class-unicode": find r"\w+" in Hits(message);
    "class-counted": find "[a-z]{8,}" in Mixed(message);
    "class-pair": find "[a-z]+=[0-9]+" in Mixed(message);
    "start-literal": is_match "^GET " in Mixed(request);
    "start-literals": find r"^(?:GET|POST) /\S*" in Mixed(request);
    "start-hit": find "^[0-9]{4}-[0-9]{2}-[0-9]{2}" in Hits(log_line);
    "start-miss": is_match "^[0-9]{4}-[0-9]{2}-[0-9]{2}" in Misses(message);
    "end-literal": is_match r"\.png$" in Mixed(file_name);
    "end-hit": find r"[a-z]+\.(?:png|txt)$" in Hits(file_name);
    "end-miss": is_match r"[a-z]+\.(?:png|txt)$" in Misses(file_name);
    "end-class": find "[0-9]+$" in Mixed(message);
    "both-hit": is_match "^[a-z_][a-z0-9_]*$" in Hits(identifier);
    "both-miss": is_match "^[a-z_][a-z0-9_]*$" in Misses(message);
    "both-find": find r"^[a-z.]+@[a-z]+(?:\.[a-z]+)+$" in Mixed(email);
    "too-short": is_match "[0-9a-f]{128}" in Misses(hex);
    "too-long": is_match "^[0-9a-f]{4,8}$" in Misses(hex);
};

pub const WHOLE_INPUTS: &[Workload] = beside_dfa! {
    "whole-date": "[0-9]{4}-[0-9]{2}-[0-9]{2}" in Mixed(date);
    "whole-uuid": "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}" in Mixed(uuid);
    "whole-hex": "[0-9a-f]+" in Mixed(hex);
    "whole-identifier": "[a-z_][a-z0-9_]*" in Hits(identifier);
    "whole-unicode": r"\w+" in Mixed(identifier);
    "whole-email": r"[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}" in Mixed(email);
    "whole-ipv4": r"(?:(?:25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])" in Mixed(ipv4);
};

pub const HARD_CASES: &[Workload] = workloads! {
    "file-names": is_match r"[a-z]+\.(?:png|txt)$" in Mixed(file_name);
    "nine-lazy-rules": is_match
        "[ab]*a[ab]{12}[cd]" "[ab]*a[ab]{12}[ce]" "[ab]*a[ab]{12}[cf]" "[ab]*a[ab]{12}[de]" "[ab]*a[ab]{12}[df]"
        "[ab]*b[ab]{12}[cd]" "[ab]*b[ab]{12}[ce]" "[ab]*b[ab]{12}[cf]" "[ab]*b[ab]{12}[de]"
        in Any(2000, coin_flips);
    "24-end-rules": is_match
        r"[a-z]+\.png$" r"[a-z]+\.txt$" r"[a-z]+\.rs$" r"[a-z]+\.json$" r"[a-z]+\.html?$" r"[a-z]+\.toml$"
        r"[a-z]+\.jpe?g$" r"[a-z]+\.ya?ml$" r"[a-z]+\.[ch]$" r"[a-z]+\.[ch]pp$" r"[a-z]+\.pyc?$" r"[a-z]+\.[jt]sx?$"
        r"[a-z]+\.(?:gz|xz)$" r"[a-z]+\.(?:md|rst)$" r"[a-z]+\.mp[34]$" r"[a-z]+\.docx?$" r"[a-z]+\.s?css$" r"[a-z]+\.[ct]sv$"
        r"\.[a-z]+\.bak$" r"/[a-z]+\.lock$" r"[0-9]+\.log$" r"\.so\.[0-9]+$" "[a-z]+~$" "/[A-Z]+$"
        in Mixed(file_name);
    "names-2": find_iter "Holmes|Watson" in Prose;
    "names-3": find_iter "Sherlock|Holmes|Watson" in Prose;
    "names-4": find_iter "Sherlock|Watson|Irene|Lestrade" in Prose;
    "names-5": find_iter "Sherlock|Holmes|Watson|Irene|Adler" in Prose;
    "python-operators": captures_iter r"[^,\s](\s*)[-+*/=<>]+(\s*)" in Python;
    "python-links": find r"https?://\S+" in Python;
};

pub const THREADED: &[Workload] = workloads! {
    "threads-file-names": is_match r"[a-z]+\.(?:png|txt)$" in Mixed(file_name);
    "threads-eight-lazy-rules": is_match
        "[ab]*a[ab]{12}[cd]" "[ab]*a[ab]{12}[ce]" "[ab]*a[ab]{12}[cf]" "[ab]*a[ab]{12}[de]"
        "[ab]*b[ab]{12}[cd]" "[ab]*b[ab]{12}[ce]" "[ab]*b[ab]{12}[cf]" "[ab]*b[ab]{12}[de]"
        in Any(2000, coin_flips);
    "threads-literal": find "room" in Mixed(message);
    "threads-class": find "[0-9]+" in Mixed(message);
    "threads-anchored": find r"^(?:GET|POST) /\S*" in Mixed(request);
    "threads-unanchored": find "[a-z]+=[0-9]+" in Mixed(message);
    "threads-lazy": find "[ab]*a[ab]{20}[cd]" in Any(2000, coin_flips);
};
