//! Reads the regex crate's conformance suite where Cargo keeps it, and prints it as Rust data.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::Value;

use crate::pattern::Alphabet;
use crate::searches::regex_call;

/// A `Suite` expression, with one `regex!` call for each distinct pattern.
pub fn suite() -> String {
    let (mut cases, mut invalid, mut generated) = (String::new(), Vec::new(), Vec::new());
    let (mut sets, mut skipped) = (String::new(), BTreeMap::<_, usize>::new());
    for (name, test) in read(&testdata()) {
        if let Some(reason) = reason_to_skip(&name, &test) {
            *skipped.entry(reason).or_default() += 1;
            continue;
        }
        let alphabet = if test["utf8"] == false { Alphabet::Bytes } else { Alphabet::Unicode };
        if is_set(&test) {
            sets += &set_case(&name, &test, alphabet);
            continue;
        }
        let pattern = with_flags(&test, test["regex"].get(0).unwrap_or(&test["regex"]), alphabet);
        let terminator = test["line-terminator"].as_str().map_or(b'\n', |escaped| unescape(escaped)[0]);
        if test["compiles"] == false {
            invalid.push((pattern, alphabet, terminator));
            continue;
        }
        let call = regex_call(&pattern, alphabet, &format!(", line_terminator = {terminator}"));
        let index = generated.iter().position(|known| *known == call).unwrap_or_else(|| {
            generated.push(call);
            generated.len() - 1
        });
        cases += &format!(
            "Case {{ name: {name:?}, pattern: {pattern:?}, alphabet: {alphabet:?}, terminator: {terminator}, generated: {index}, is_earliest: {}, search: Search {{ {} }} }},\n",
            test["search-kind"] == "earliest",
            search_fields(&test)
        );
    }
    let (generated, skipped) = (generated.join(",\n"), Vec::from_iter(skipped));
    format!(
        "Suite {{ cases: &[{cases}], sets: &[{sets}], generated: &[{generated}], invalid: &{invalid:?}, skipped: &{skipped:?} }}"
    )
}

fn testdata() -> PathBuf {
    let variable = |name| env::var(name).expect("Cargo sets it");
    // Without the filter, Cargo would download the dependencies of other platforms.
    let output = Command::new(variable("CARGO"))
        .args(["metadata", "--format-version=1", "--filter-platform", &variable("HOST")])
        .output()
        .expect("Cargo runs");
    assert!(output.status.success(), "`cargo metadata` failed: {}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout).expect("Cargo prints JSON");
    let regex = list(&metadata["packages"]).iter().find(|package| package["name"] == "regex");
    let manifest = text(&regex.expect("regex is a dependency")["manifest_path"]);
    Path::new(manifest).with_file_name("testdata")
}

/// Every test under `path`, with its full name.
fn read(path: &Path) -> Vec<(String, Value)> {
    if path.is_dir() {
        let mut paths: Vec<_> = fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        return paths.iter().flat_map(|path| read(path)).collect();
    }
    if path.extension().is_none_or(|extension| extension != "toml") {
        return Vec::new();
    }
    let file: Value = toml::from_str(&fs::read_to_string(path).unwrap()).expect("the suite is TOML");
    let group = path.file_stem().unwrap().display();
    list(&file["test"])
        .iter()
        .map(|test| (format!("{group}/{}", text(&test["name"])), test.clone()))
        .collect()
}

fn reason_to_skip(name: &str, test: &Value) -> Option<&'static str> {
    let differs = |key, usual| test.get(key).is_some_and(|value| value != usual);
    let reasons = [
        (test["search-kind"] == "overlapping" && !is_set(test), "Overlapping searches"),
        (differs("match-kind", "leftmost-first") && !is_set(test), "Other match kinds"),
        // The cases in this file expect `\w`, `\b` and the like to know ASCII alone.
        (name.starts_with("regex-lite/"), "Answers of regex-lite"),
    ];
    reasons.into_iter().find_map(|(applies, reason)| applies.then_some(reason))
}

fn is_set(test: &Value) -> bool {
    test["regex"].as_array().is_some_and(|patterns| patterns.len() != 1)
}

/// A `SetCase` expression.
fn set_case(name: &str, test: &Value, alphabet: Alphabet) -> String {
    let patterns: Vec<_> =
        list(&test["regex"]).iter().map(|pattern| with_flags(test, pattern, alphabet)).collect();
    let literals: String = patterns.iter().map(|pattern| format!("{pattern:?}, ")).collect();
    let bytes = if alphabet == Alphabet::Bytes { "bytes" } else { "" };
    let ids: Vec<_> = list(&test["matches"]).iter().map(|found| found["id"].as_u64().unwrap_or(0)).collect();
    let is_leftmost =
        test["match-kind"] != "all" && test.get("search-kind").is_none_or(|kind| kind == "leftmost");
    let is_complete = test["match-kind"] == "all" && test["search-kind"] == "overlapping";
    format!(
        "SetCase {{ name: {name:?}, patterns: &{patterns:?}, alphabet: {alphabet:?}, generated: &regex_dfa::regex_set![{literals}; {bytes}],
            ids: &{ids:?}, is_leftmost: {is_leftmost}, is_complete: {is_complete}, search: Search {{ {} }} }},\n",
        search_fields(test)
    )
}

fn with_flags(test: &Value, pattern: &Value, alphabet: Alphabet) -> String {
    let unicode = match (alphabet, test["unicode"] != false) {
        (Alphabet::Unicode, false) => "(?-u)",
        (Alphabet::Bytes, true) => "(?u)",
        _ => "",
    };
    let case = if test["case-insensitive"] == true { "(?i)" } else { "" };
    format!("{unicode}{case}{}", text(pattern))
}

fn search_fields(test: &Value) -> String {
    let haystack = text(&test["haystack"]);
    let haystack = if test["unescape"] == true { unescape(haystack) } else { haystack.into() };
    let bound = |index: usize, key: &str| test["bounds"].get(index).or(test["bounds"].get(key))?.as_u64();
    let matches: Vec<_> =
        list(&test["matches"]).iter().map(|found| format!("&{:?}", groups(found))).collect();
    format!(
        "haystack: b\"{}\", bounds: {}..{}, anchored: {}, limit: {:?}, matches: &[{}]",
        haystack.escape_ascii(),
        bound(0, "start").unwrap_or(0),
        bound(1, "end").unwrap_or(haystack.len() as u64),
        test["anchored"] == true,
        test["match-limit"].as_u64(),
        matches.join(", "),
    )
}

/// A match is a span or a list of spans, and either may be wrapped in a table.
fn groups(found: &Value) -> Vec<Option<(u64, u64)>> {
    let found = found.get("spans").or(found.get("span")).unwrap_or(found);
    let span = |span: &Value| span[0].as_u64().zip(span[1].as_u64());
    if found[0].is_array() { list(found).iter().map(span).collect() } else { vec![span(found)] }
}

fn unescape(escaped: &str) -> Vec<u8> {
    let (mut bytes, mut rest) = (Vec::new(), escaped.as_bytes());
    loop {
        let (byte, length) = match *rest {
            [] => return bytes,
            [b'\\', b'x', high, low, ..] => {
                let digit = |byte| char::from(byte).to_digit(16).expect("a hex digit") as u8;
                (digit(high) * 16 + digit(low), 4)
            }
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', b'0', ..] => (0, 2),
            [b'\\', b'\\', ..] => (b'\\', 2),
            [byte, ..] => (byte, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("expected a list, found {value}"))
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("expected a string, found {value}"))
}
