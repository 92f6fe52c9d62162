//! Seeded patterns, judged by brute force.

use regex_dfa::dynamic::{DynamicDfa, DynamicRegex, ErrorKind, PatternError};
use regex_dfa_tests::Rng;
use regex_dfa_tests::around::{BruteForce, Extras, Groups, Tree, draw_text};

pub fn texts(seed: u64) -> impl Iterator<Item = String> {
    let mut rng = Rng::with_seed(seed);
    (0..24).map(move |turn| draw_text(&mut |bound| rng.usize(..bound), [3, 5, 8][turn % 3]))
}

fn check(tree: &Tree, regex: &DynamicRegex, dfa: &DynamicDfa, text: &str) {
    let mut oracle = BruteForce::new(text);
    assert_eq!(dfa.matches(text), oracle.ends(tree, 0).contains(&text.len()), "{tree} on {text:?}");
    let expected = oracle.captures_iter(tree);
    let spans = regex.find_iter(text).map(|found| Some((found.start(), found.end())));
    assert!(spans.eq(expected.iter().map(|groups| groups[0])), "{tree} on {text:?}: {expected:?}");
    let found: Vec<Groups> = regex
        .captures_iter(text)
        .map(|groups| groups.iter().map(|group| group.map(|group| (group.start(), group.end()))).collect())
        .collect();
    assert_eq!(found, expected, "{tree} on {text:?}");
}

/// A few patterns may be over the limits, which are low to keep the test short.
fn check_drawn(extras: Extras, build: fn(&str) -> Result<(DynamicRegex, DynamicDfa), PatternError>) {
    let count = std::env::var("REGEX_DFA_PATTERNS").map_or(120, |count| count.parse().unwrap());
    let mut refused = 0;
    for seed in 0..count {
        let tree = Tree::draw_with(seed, extras, false);
        match build(&tree.to_string()) {
            Ok((regex, dfa)) => texts(seed).for_each(|text| check(&tree, &regex, &dfa, &text)),
            Err(error) => {
                assert_eq!(error.kind(), ErrorKind::TooMuchWork, "{tree}: {error}");
                refused += 1;
            }
        }
    }
    assert!(refused * 10 < count, "{refused} of {count} were refused");
}

const MAX_WORK: u64 = 3_000_000;

fn build(pattern: &str) -> Result<(DynamicRegex, DynamicDfa), PatternError> {
    let regex = DynamicRegex::builder().max_work(MAX_WORK).build(pattern)?;
    Ok((regex, DynamicDfa::builder().max_work(MAX_WORK).build(pattern)?))
}

#[test]
fn atomic_groups_agree_with_brute_force() {
    check_drawn(Extras::default(), build);
}

#[test]
fn groups_inside_look_around_agree_with_brute_force() {
    check_drawn(Extras { inner_groups: true, ..Extras::default() }, build);
}

#[test]
fn empty_rounds_agree_with_brute_force() {
    check_drawn(Extras { empty_rounds: true, ..Extras::default() }, |pattern| {
        // The oracle's letters include `é`, and its lines can start at the end of the text.
        let boundary = r"(?:(?<=\pL)(?!\pL)|(?<!\pL)(?=\pL))";
        let pattern =
            pattern.replace(r"\w", r"\pL").replace(r"\b", boundary).replace("(?m:^)", r"(?<![^\n])");
        let regex = DynamicRegex::builder().pcre(true).max_work(MAX_WORK).build(&pattern)?;
        Ok((regex, DynamicDfa::builder().pcre(true).max_work(MAX_WORK).build(&pattern)?))
    });
}
