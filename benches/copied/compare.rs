//! Each pattern in both engines.

use std::{env, fs, path::PathBuf};

use regex_dfa::dynamic::DynamicRegex;

use crate::strings;

const FILE: &str = "copied-patterns.json";
const STRINGS: usize = 60;
/// How the refusals of patterns that are not regular start.
const NOT_REGULAR: [&str; 3] = ["back-references", "conditions", "recursion"];

pub fn run() {
    let Some(folder) = env::var_os("REGEX_DFA_WORKLOADS").map(PathBuf::from) else {
        return eprintln!("Left out: {FILE}, since REGEX_DFA_WORKLOADS names no folder");
    };
    let json = fs::read_to_string(folder.join(FILE)).expect("the folder has the patterns");
    let patterns: Vec<String> = serde_json::from_str(&json).expect("they are a list of strings");
    let (mut regular, mut built, mut differing, mut matched) = (0, 0, 0, 0);
    for pattern in &patterns {
        let Ok(oracle) = pcre2::bytes::RegexBuilder::new().utf(true).build(pattern) else { continue };
        let regex = match DynamicRegex::builder().pcre(true).build(pattern) {
            Err(error) if NOT_REGULAR.iter().any(|cause| error.to_string().starts_with(cause)) => continue,
            result => result,
        };
        regular += 1;
        let Ok(regex) = regex.inspect_err(|error| println!("Refused: {pattern:?}\n{error}\n")) else {
            continue;
        };
        built += 1;
        let mut texts = strings::drawn(pattern, STRINGS).into_iter();
        if let Some(difference) = texts.find_map(|text| difference(&regex, &oracle, &text, &mut matched)) {
            println!("Differs: {pattern:?}\n{difference}\n");
            differing += 1;
        }
    }
    println!(
        "{built} of {regular} regular patterns build; {differing} differ; {matched} matches were compared"
    );
    assert_eq!(differing, 0, "matches and groups are PCRE2's");
    assert!(built * 100 >= regular * 99, "99% build");
}

/// Compares the searches from the start and from the end of each match, since iterators differ on empty matches.
fn difference(
    regex: &DynamicRegex,
    oracle: &pcre2::bytes::Regex,
    text: &str,
    matched: &mut usize,
) -> Option<String> {
    let (mut at, mut places) = (0, oracle.capture_locations());
    loop {
        // PCRE2 may give up.
        let found = oracle.captures_read_at(&mut places, text.as_bytes(), at).ok()?;
        let expected = found.map(|_| (0..places.len()).map(|index| places.get(index)).collect::<Vec<_>>());
        let actual = regex.captures_at(text, at).map(|groups| {
            (0..places.len())
                .map(|index| groups.get(index).map(|group| (group.start(), group.end())))
                .collect()
        });
        if actual != expected {
            return Some(format!("in {text:?} from {at}: {actual:?}, but PCRE2 has {expected:?}"));
        }
        let found = found?;
        *matched += 1;
        at = (found.end().max(found.start() + 1)..=text.len()).find(|&at| text.is_char_boundary(at))?;
    }
}
