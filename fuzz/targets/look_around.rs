//! The input chooses a pattern with look-around and some texts. Each engine must agree with brute force.

#![no_main]

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/src/around.rs"]
mod around;

use around::{BruteForce, Groups, Tree, draw_text};
use regex_dfa::dynamic::{DynamicDfa, DynamicRegex};

/// A pattern that takes more is passed over.
const WORK: u64 = 3_000_000;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut bytes = input.iter();
    let choose = &mut |bound: usize| bytes.next().map_or(0, |&byte| usize::from(byte) % bound);
    let tree = Tree::draw(choose, false);
    let pattern = tree.to_string();
    let dfas =
        [1000, 0].map(|states| DynamicDfa::builder().max_work(WORK).max_states(states).build(&pattern));
    let searches =
        [1000, 0].map(|states| DynamicRegex::builder().max_work(WORK).max_states(states).build(&pattern));
    for most in [4, 8, 12] {
        let text = draw_text(choose, most);
        let mut oracle = BruteForce::new(&text);
        let (is_whole, all) = (oracle.ends(&tree, 0).contains(&text.len()), oracle.captures_iter(&tree));
        for dfa in dfas.iter().flatten() {
            assert_eq!(dfa.matches(&text), is_whole, "{pattern} on {text:?}");
        }
        for regex in searches.iter().flatten() {
            let span = |found: regex_dfa::Match| (found.start(), found.end());
            let found: Vec<Groups> = regex
                .captures_iter(&text)
                .map(|groups| groups.iter().map(|group| group.map(span)).collect())
                .collect();
            assert_eq!(found, all, "{pattern} on {text:?}");
            assert!(
                regex.find_iter(&text).map(|found| Some(span(found))).eq(all.iter().map(|groups| groups[0])),
                "{pattern} on {text:?}"
            );
        }
    }
});
