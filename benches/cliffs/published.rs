//! Searches that other people wrote, from the folder that `REGEX_DFA_WORKLOADS` names. The manual's page
//! on performance has its layout.

use std::path::{Path, PathBuf};
use std::{env, fs};

use serde_json::Value;

use crate::duel::{Duel, Rivals, Work, is_wanted};
use crate::harness::Result;
use crate::harness::source::source;

pub fn rebar() -> Result<Vec<Duel>> {
    each_entry("rebar.json", |folder, entry| {
        let field = |name: &str| entry[name].as_str().ok_or(format!("a search lacks its `{name}`"));
        let text = match field("haystack")? {
            "source:rust" => source("REGEX_DFA_RUST", "rs")?,
            "source:python" => source("REGEX_DFA_PYTHON", "py")?,
            file => fs::read(folder.join(file))?,
        };
        let (work, haystacks) = match field("model")? {
            "grep" => (Work::IsMatch, lines(&text)),
            "grep-captures" => (Work::Groups, lines(&text)),
            "count-captures" => (Work::Groups, vec![&text[..]]),
            _ => (Work::Spans, vec![&text[..]]),
        };
        duel(field("name")?, field("pattern")?, work, &haystacks)
    })
}

#[cfg(feature = "hyperscan")]
pub fn literals_beside_hyperscan() -> Result<Vec<Duel>> {
    each_entry("rebar.json", |folder, entry| {
        match ["name", "pattern", "haystack"].map(|field| entry[field].as_str()) {
            [Some(name), Some(pattern), Some(file)] if name.starts_with("literal") => {
                crate::hyperscan::duel(name, pattern, &fs::read(folder.join(file))?)
            }
            _ => Ok(None),
        }
    })
}

pub fn secret_rules() -> Result<Vec<Duel>> {
    let mut text = Vec::new();
    each_entry("secret-rules.json", |_, entry| {
        if text.is_empty() {
            text = source("REGEX_DFA_PYTHON", "py")?;
        }
        rule(entry, &[&text])
    })
}

pub fn user_agent_rules() -> Result<Vec<Duel>> {
    each_entry("user-agent-rules.json", |folder, entry| {
        rule(entry, &lines(&fs::read(folder.join("haystacks/user-agents.txt"))?))
    })
}

fn rule(entry: &Value, haystacks: &[&[u8]]) -> Result<Option<Duel>> {
    let pattern = entry.as_str().ok_or("a rule is no string")?;
    duel(pattern, pattern, Work::Groups, haystacks)
}

fn duel(name: &str, pattern: &str, work: Work, haystacks: &[&[u8]]) -> Result<Option<Duel>> {
    if !is_wanted(name) {
        return Ok(None);
    }
    Rivals::new(pattern)?.map_or(Ok(None), |rivals| rivals.duel(name, work, haystacks))
}

fn each_entry(file: &str, mut run: impl FnMut(&Path, &Value) -> Result<Option<Duel>>) -> Result<Vec<Duel>> {
    let Some(folder) = env::var_os("REGEX_DFA_WORKLOADS").map(PathBuf::from) else {
        eprintln!("Left out: {file}, since REGEX_DFA_WORKLOADS names no folder");
        return Ok(Vec::new());
    };
    let entries: Vec<Value> = serde_json::from_slice(&fs::read(folder.join(file))?)?;
    entries.iter().filter_map(|entry| run(&folder, entry).transpose()).collect()
}

fn lines(text: &[u8]) -> Vec<&[u8]> {
    text.split(|&byte| byte == b'\n').collect()
}
