//! Look-aheads that read far past each match, so that an iterator keeps their verdicts.

use regex_dfa::dynamic::{DynamicRegex, DynamicRegexSet};
use regex_dfa_tests::around::{BruteForce, LETTERS, Tree, seeded};
use regex_dfa_tests::{Alphabet, Rng};

use crate::engine::{dynamic, fallbacks};
use crate::watchdog::watch;

const REPEATS: usize = 30_000;

/// A pattern, the piece that its text repeats, the end of that text, and the number of matches.
const CASES: [(&str, &str, &str, usize); 8] = [
    (r#",(?=(?:[^"]*"[^"]*")*[^"]*$)"#, r#"a,"b,c","#, "", 2 * REPEATS),
    (r"(\w+)(?=.*\bz)", "aé b ", "z", 2 * REPEATS),
    ("a(?!(?:..)*z)", "abcd", "", REPEATS),
    ("a(?=(?:..)*z)|a", "abc", "z", REPEATS),
    ("a(?=(?:..)*z)|b", "ab c", "", REPEATS),
    (r"\B(?=(?:\d{3})+(?!\d))", "123", "", REPEATS - 1),
    ("(?<=^(?:..)*)(?=(?:..)*z)(a+)", "aab ", "z", REPEATS),
    (".*?(?=b(?:..)*z)", "aab ", "az", REPEATS),
];

/// Each would take minutes or hours if every match read the rest of the text.
#[test]
fn iteration_is_linear_by_a_dfa_and_by_threads() {
    for (pattern, piece, end, count) in CASES {
        for states in [10_000, 0] {
            watch(move || {
                let text = piece.repeat(REPEATS) + end;
                let regex = DynamicRegex::builder().max_states(states).build(pattern).unwrap();
                assert_eq!(regex.is_fallback(), states == 0, "{pattern}");
                assert_eq!(
                    [regex.find_iter(&text).count(), regex.captures_iter(&text).count()],
                    [count; 2],
                    "{pattern}"
                );
            });
        }
    }
}

#[test]
fn a_set_keeps_the_verdicts_of_its_members() {
    for (pattern, piece, end, count) in CASES {
        watch(move || {
            let set = DynamicRegexSet::new([pattern, "Q(?=.*R)"]).unwrap();
            assert_eq!(set.find_iter(&(piece.repeat(REPEATS) + end)).count(), count, "{pattern}");
        });
    }
}

#[test]
fn a_macro_keeps_verdicts_too() {
    watch(|| {
        let (commas, row) =
            (regex_dfa::regex!(r#",(?=(?:[^"]*"[^"]*")*[^"]*$)"#), r#"a,"b,c","#.repeat(REPEATS));
        assert!(commas.split(&row).eq(["a", r#""b,c""#].repeat(REPEATS).into_iter().chain([""])));
    });
}

/// A look-ahead for `last` after any number of stretches of `period` characters.
fn far_look(period: usize, last: Tree, is_negated: bool) -> Tree {
    let stretch = Tree::Sequence((0..period).map(|_| Tree::Class(("[^!]", |char| char != '!'))).collect());
    let repeat = Tree::Repeat { body: stretch.into(), min: 0, max: None, is_lazy: false };
    Tree::Look { body: Tree::Sequence(vec![repeat, last]).into(), is_behind: false, is_negated }
}

/// A period of nine needs more trails than a search has.
#[test]
fn kept_verdicts_agree_with_brute_force() {
    let count = std::env::var("REGEX_DFA_PATTERNS").map_or(60, |count| count.parse().unwrap());
    let mut compared = 0;
    for seed in 0..count {
        let mut rng = Rng::with_seed(seed);
        let look = far_look([1, 2, 3, 9][rng.usize(..4)], Tree::Class(("z", |char| char == 'z')), rng.bool());
        let mut parts = seeded(seed, 1, false);
        parts.insert(rng.usize(..3).min(1), look);
        let mut tree = Tree::Sequence(parts);
        if rng.bool() {
            tree = Tree::Choice(vec![tree, Tree::Class(("b", |char| char == 'b'))]);
        }
        let pattern = tree.to_string();
        // Look-aheads inside a loop may be too many at once.
        let Ok([filtered, unfiltered]) = dynamic(&pattern, Alphabet::Unicode) else { continue };
        let [threads, _] = fallbacks(&pattern, Alphabet::Unicode, 0).unwrap();
        let mut text = String::new();
        for len in [300, rng.usize(..300)] {
            text.extend((0..len).map(|_| LETTERS[rng.usize(..LETTERS.len())]));
            text.push_str(["z", "z!", "!", ""][rng.usize(..4)]);
        }
        let expected = BruteForce::new(&text).captures_iter(&tree);
        let spans: Vec<_> = expected.iter().map(|groups| groups[0].unwrap()).collect();
        for engine in [filtered, unfiltered, threads] {
            let answers = engine.answers(text.as_bytes());
            assert_eq!(
                (&answers.captures_iter, &answers.find_iter),
                (&expected, &spans),
                "{tree} on {text:?}"
            );
        }
        compared += 1;
    }
    assert!(compared > count / 2, "{compared}");
}
