//! Look-around in validators and searches, judged by brute force and by fancy-regex.

use regex_dfa::dynamic::{DynamicDfa, DynamicRegex, ErrorKind};
use regex_dfa::{Dfa, Regex, assert_equivalent, dfa, regex};
use regex_dfa_tests::around::{BruteForce, Tree, draw_text, seeded};
use regex_dfa_tests::{Alphabet, Rng, at_every_level};

use crate::engine::{Engine, dynamic, fallbacks};

static GENERATED: &[(u64, Dfa, Regex)] = include!(concat!(env!("OUT_DIR"), "/look_around.rs"));

fn texts(seed: u64) -> impl Iterator<Item = String> {
    let mut rng = Rng::with_seed(seed);
    (0..24).map(move |turn| {
        draw_text(&mut |bound| rng.usize(..bound), [3, 5, 8, 14][if turn < 21 { turn % 3 } else { 3 }])
    })
}

fn check(tree: &Tree, text: &str, engines: &[&dyn Engine], verdicts: &[bool]) {
    let mut oracle = BruteForce::new(text);
    let is_whole = oracle.ends(tree, 0).contains(&text.len());
    assert!(verdicts.iter().all(|&verdict| verdict == is_whole), "{tree} on {text:?}: {verdicts:?}");
    let (all, middle) = (oracle.captures_iter(tree), text.len() / 2);
    let spans: Vec<_> = all.iter().map(|groups| groups[0].unwrap()).collect();
    let later = oracle.captures_at(tree, middle);
    for (index, engine) in engines.iter().enumerate() {
        let answers = engine.answers(text.as_bytes());
        assert_eq!(
            (&answers.captures_iter, &answers.find_iter, answers.is_match),
            (&all, &spans, !all.is_empty()),
            "{tree} on {text:?}, engine {index}"
        );
        let expected = (later.is_some(), later.as_ref().and_then(|groups| groups[0]), later.clone());
        assert_eq!(
            engine.answers_at(text.as_bytes(), middle),
            expected,
            "{tree} on {text:?} from {middle}, engine {index}"
        );
    }
}

#[test]
fn the_macros_agree_with_brute_force() {
    at_every_level(|_| {
        for (seed, dfa, regex) in GENERATED {
            let tree = &seeded(*seed, 1, false)[0];
            texts(*seed).for_each(|text| {
                check(tree, &text, &[regex], &[dfa.matches(&text), dfa.const_matches(&text)])
            });
        }
    });
}

#[test]
fn the_dynamic_types_agree_with_brute_force() {
    let count = std::env::var("REGEX_DFA_PATTERNS").map_or(250, |count| count.parse().unwrap());
    for seed in 1000..1000 + count {
        let tree = &seeded(seed, 1, false)[0];
        let pattern = tree.to_string();
        let dfas =
            [10_000, 0].map(|states| DynamicDfa::builder().max_states(states).build(&pattern).unwrap());
        let ([filtered, unfiltered], [threads, _]) = (
            dynamic(&pattern, Alphabet::Unicode).unwrap(),
            fallbacks(&pattern, Alphabet::Unicode, 0).unwrap(),
        );
        // On ASCII text it has the same answers.
        let bytes = DynamicRegex::builder().build_bytes(&pattern).unwrap();
        for text in texts(seed) {
            let engines: [&dyn Engine; 4] = [&*filtered, &*unfiltered, &*threads, &bytes];
            check(
                tree,
                &text,
                &engines[..3 + usize::from(text.is_ascii())],
                &dfas.each_ref().map(|dfa| dfa.matches(&text)),
            );
        }
    }
}

#[test]
fn brute_force_and_we_agree_with_fancy_regex() {
    let mut compared = 0;
    for seed in 0..250 {
        let tree = &seeded(seed, 1, false)[0];
        // It refuses a look-behind of varying length.
        let Ok(peer) = fancy_regex::Regex::new(&tree.to_string()) else { continue };
        let ours = DynamicRegex::new(&tree.to_string()).unwrap();
        for text in texts(seed).take(21) {
            let expected = peer.find(&text).unwrap().map(|found| (found.start(), found.end()));
            assert_eq!(
                ours.find(&text).map(|found| (found.start(), found.end())),
                expected,
                "{tree} on {text:?}"
            );
            assert_eq!(BruteForce::new(&text).captures_at(tree, 0).and_then(|groups| groups[0]), expected);
        }
        compared += 1;
    }
    assert!(compared > 120, "{compared}");
}

#[test]
fn a_password_rule_is_one_minimal_dfa() {
    const PASSWORD: Dfa = dfa!(r"(?=.*[a-z])(?=.*[0-9]).{8,}");
    const _: () = assert!(PASSWORD.const_matches("hunter222") && !PASSWORD.const_matches("password"));
    assert_equivalent!(r"(?=.*[a-z])(?=.*[0-9]).{8,}", ".*[a-z].*" & ".*[0-9].*" & ".{8,}");
    assert_eq!(PASSWORD.state_count(), dfa!(".*[a-z].*" & ".*[0-9].*" & ".{8,}").state_count());
    regex_dfa::validated! { struct Name("(?!admin$)[a-z]+(?<!bot)"); }
    assert_eq!(
        ["ada", "admin", "admins", "robot"].map(|name| Name::new(name).is_ok()),
        [true, false, true, false]
    );
}

#[test]
fn look_around_is_found_only_where_the_syntax_has_it() {
    for (pattern, text, expected) in [
        (r"[(?=]+\(?=", "a(?==", Some(1..5)),
        (r"[(?!-9]+", "a5", Some(1..2)),
        ("(?x) a # (?<=\n ( ?= b ) ", "acab", Some(2..3)),
        ("(?i)(?<=A)b(?s:(?=.))", "aB\n", Some(1..2)),
        ("(?<=.)b", "\nb", None),
        ("(?:(?=a))*a(?!)?", "ba", Some(1..2)),
    ] {
        assert_eq!(
            DynamicRegex::new(pattern).unwrap().find(text).map(|found| found.range()),
            expected,
            "{pattern}"
        );
    }
    assert_eq!(DynamicRegex::new("(?<=a)[9-0]").unwrap_err().span(), 7..10);
}

/// Each would take hours if a search went over the text once for each start.
#[test]
fn searches_stay_linear() {
    let text = "a".repeat(200_000);
    assert!(!regex!("a(?=a*b)").is_match(&text));
    assert!(!regex!("(?=(?:aa)*b)a").is_match(&text));
    assert!(!regex!("(?<=b(?:aa)*)a").is_match(&text));
    assert_eq!(regex!("(?<=^(?:aa)*)a").find_iter(&text).count(), 100_000);
    assert_eq!(regex!("(?<=^(?:aa)*)(a)?").captures_iter(&text).count(), 100_001);
}

/// The prefilter then looks for text before the match, and the haystack may end between the two.
#[test]
fn rare_text_in_a_long_look_behind_is_found_wherever_the_haystack_ends() {
    type Piece = (&'static str, fn(char) -> bool, &'static str);
    const PIECES: [Piece; 4] = [
        ("Q", |char| char == 'Q', "QQ"),
        ("e", |char| char == 'e', "ee"),
        (r"\s", char::is_whitespace, " \u{2003}"),
        (r"\w", char::is_alphabetic, "eé"),
    ];
    for mut rng in (0..60).map(Rng::with_seed) {
        let (mut parts, mut text) = (Vec::new(), String::new());
        for index in 0..rng.usize(2..30) {
            let (name, test, samples) =
                PIECES[if index < 4 { rng.usize(..2) } else { [1, 1, 1, 1, 1, 2, 3][rng.usize(..7)] }];
            let (min, max) = [(0, Some(2)), (1, None)].get(rng.usize(..16)).copied().unwrap_or((1, Some(1)));
            text.extend(
                (0..rng.usize(min..=max.unwrap_or(3))).filter_map(|_| samples.chars().nth(rng.usize(..2))),
            );
            let body = Tree::Class((name, test));
            parts.push(if min == 1 && max == Some(1) {
                body
            } else {
                Tree::Repeat { body: body.into(), min, max, is_lazy: false }
            });
        }
        let behind = Tree::Look { body: Tree::Sequence(parts).into(), is_behind: true, is_negated: false };
        let tree = Tree::Sequence(vec![behind, Tree::Class((PIECES[3].0, PIECES[3].1))]);
        let text = format!("{text}é {text}{text}e");
        let [engine, _] = dynamic(&tree.to_string(), Alphabet::Unicode).unwrap();
        assert!(engine.answers(text.as_bytes()).is_match);
        at_every_level(|_| {
            for (end, _) in text.char_indices() {
                check(&tree, &text[..end], &[&*engine], &[]);
            }
        });
    }
}

#[test]
fn a_wide_window_behind_takes_few_states() {
    let near = regex!("(?<=key.{0,200})[0-9]+");
    assert_eq!([200, 201].map(|gap| near.is_match(&format!("key key{}7", " ".repeat(gap)))), [true, false]);
}

#[test]
fn what_would_explode_is_refused() {
    for pattern in ["(?<=a.{40})b", "(?:(?=.{40}a)b|.)*"] {
        assert!(matches!(
            DynamicRegex::new(pattern).unwrap_err().kind(),
            ErrorKind::TooManyStates | ErrorKind::TooMuchWork | ErrorKind::TooManyPositions
        ));
    }
}
