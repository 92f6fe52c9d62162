//! Sets, judged by the regex crate's `RegexSet` and by an alternation.

use regex_dfa::dynamic::{DynamicBytesRegexSet, DynamicRegex, DynamicRegexSet};
use regex_dfa::{RegexSet, regex_set};
use regex_dfa_tests::around::{draw_text, seeded};
use regex_dfa_tests::{Alphabet, InputGenerator, Rng, grouped_pattern, literal_pattern};

type Hit = (usize, usize, usize);

/// Successive matches by their definition. `find` gives the span of a pattern's match from an offset on.
fn hits(count: usize, find: impl Fn(usize, usize) -> Option<(usize, usize)>, len: usize) -> Vec<Hit> {
    let (mut hits, mut at, mut last) = (Vec::new(), 0, None);
    while at <= len
        && let Some((start, index, end)) =
            (0..count).filter_map(|index| find(index, at).map(|(start, end)| (start, index, end))).min()
    {
        at = end;
        if last.replace(end) == Some(end) { at += 1 } else { hits.push((index, start, end)) }
    }
    hits
}

/// Compares all answers of a `$set` with those of its `$members` by themselves.
macro_rules! compare {
    ($set:expr, $members:expr, $text:expr, $start:expr) => {
        let (set, members, text, start) = (&$set, &$members, $text, $start);
        let matching = |start| {
            (0..members.len()).filter(|&index| members[index].is_match_at(text, start)).collect::<Vec<_>>()
        };
        assert_eq!(set.matches(text).iter().collect::<Vec<_>>(), matching(0), "{set:?} on {text:?}");
        assert_eq!(
            set.matches_at(text, start).iter().collect::<Vec<_>>(),
            matching(start),
            "{set:?} on {text:?} from {start}"
        );
        assert_eq!(
            [set.is_match(text), set.is_match_at(text, start)],
            [0, start].map(|start| !matching(start).is_empty()),
            "{set:?} on {text:?}"
        );
        assert_eq!(set.first_matching(text), matching(0).first().copied(), "{set:?} on {text:?}");
        let find =
            |index: usize, at| members[index].find_at(text, at).map(|found| (found.start(), found.end()));
        let found: Vec<_> =
            set.find_iter(text).map(|(index, found)| (index, found.start(), found.end())).collect();
        assert_eq!(found, hits(members.len(), find, text.len()), "{set:?} on {text:?}");
    };
}

fn patterns(rng: &mut Rng, alphabet: Alphabet, turn: usize) -> Vec<String> {
    let draw = |index| match rng.u8(..5) {
        0 if turn.is_multiple_of(2) => grouped_pattern(rng, alphabet),
        1 => format!("^(?:{})", literal_pattern(rng, index)),
        _ => literal_pattern(rng, index),
    };
    (0..[2, 5, 9, 30][turn / 2 % 4]).map(draw).collect()
}

fn inputs(rng: &mut Rng, patterns: &[String], alphabet: Alphabet) -> Vec<Vec<u8>> {
    let pieces: Vec<_> = patterns
        .iter()
        .flat_map(|pattern| InputGenerator::new(pattern, alphabet).inputs(rng, 3))
        .filter(|piece| piece.len() < 200)
        .collect();
    (0..20)
        .map(|_| (0..rng.usize(..4)).flat_map(|_| rng.choice(&pieces).cloned().unwrap_or_default()).collect())
        .collect()
}

#[test]
fn drawn_sets_agree_with_the_regex_crate() {
    let mut rng = Rng::with_seed(1);
    for turn in 0..40 {
        let patterns = patterns(&mut rng, Alphabet::Unicode, turn);
        let (ours, peer) =
            (DynamicRegexSet::new(&patterns).unwrap(), regex::RegexSet::new(&patterns).unwrap());
        let members: Vec<_> = patterns.iter().map(|pattern| regex::Regex::new(pattern).unwrap()).collect();
        for input in inputs(&mut rng, &patterns, Alphabet::Unicode) {
            let text = &*String::from_utf8_lossy(&input);
            assert!(
                ours.matches(text).into_iter().rev().eq(peer.matches(text).into_iter().rev()),
                "{ours:?} on {text:?}"
            );
            compare!(ours, members, text, text.chars().next().map_or(0, char::len_utf8));
        }
    }
}

#[test]
fn drawn_sets_of_bytes_agree_with_the_regex_crate() {
    let mut rng = Rng::with_seed(2);
    for turn in 0..24 {
        let patterns = patterns(&mut rng, Alphabet::Bytes, turn);
        let ours = DynamicBytesRegexSet::new(&patterns).unwrap();
        let build =
            |pattern: &String| regex::bytes::RegexBuilder::new(pattern).unicode(false).build().unwrap();
        let members: Vec<_> = patterns.iter().map(build).collect();
        for input in inputs(&mut rng, &patterns, Alphabet::Bytes) {
            compare!(ours, members, &input[..], input.len() / 2);
        }
    }
}

#[test]
fn members_can_look_around() {
    let mut rng = Rng::with_seed(3);
    for seed in 0..12 {
        let drawn = seeded(seed, [3, 9][seed as usize % 2], false)
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>();
        let patterns = [&drawn[..], &["ab".into(), "c+".into()]].concat();
        let members: Vec<_> = patterns.iter().map(|pattern| DynamicRegex::new(pattern).unwrap()).collect();
        let ours = DynamicRegexSet::new(&patterns).unwrap();
        for _ in 0..20 {
            let text = draw_text(&mut |bound| rng.usize(..bound), 12);
            compare!(ours, members, &*text, 0);
        }
    }
}

#[test]
fn the_macro_gives_the_same_answers() {
    static RULES: RegexSet = regex_set![
        "^/users/(?<id>(?&number))$", "^/posts/(?&number)", r"\.png$", "(?i)kiss", "(?i)secret|token", "café", "key.{0,20}=",
        "[0-9]{3}", r"\s\s", r"\b\w\b", "[A-Z][a-z]", "(?<=/)[a-z]+(?=/)";
        subpattern number = "[0-9]+",
    ];
    let members: Vec<_> = (0..RULES.len()).map(|index| RULES.regex(index)).collect();
    let long = format!("{} a Token", "-".repeat(3000));
    for text in
        ["", "/users/123", "/posts/7/a.png", "\u{212A}iſſ  CAFÉ café", "the key is =", "Secret", &long]
    {
        compare!(RULES, members, text, text.len().min(3));
    }
    assert_eq!(RULES.matches("\u{212A}iſſ").iter().collect::<Vec<_>>(), [3]);
    assert_eq!(&RULES.regex(0).captures("/users/42").unwrap()["id"], "42");
    assert_eq!((RULES.patterns()[1], RULES.is_empty()), ("^/posts/(?:[0-9]+)", false));

    let matches = regex_set![r"\xFF", "a", "b",; bytes].matches(b"\xFFb");
    assert_eq!((matches.len(), matches.matched_any(), matches.matched_all()), (3, true, false));
    assert_eq!([0, 1, 2, 99].map(|index| matches.matched(index)), [true, false, true, false]);
    assert!(
        regex_set![].is_empty()
            && !regex_set![].is_match("")
            && DynamicRegexSet::empty().find_iter("a").next().is_none()
    );
}

#[test]
fn a_set_can_outgrow_its_inline_flags() {
    let set = DynamicRegexSet::new((0..2100).map(|index| format!("<{index}>"))).unwrap();
    assert_eq!(set.matches("<7> <2099> <2100>").iter().collect::<Vec<_>>(), [7, 2099]);
}

/// It would take hours if the second pattern were followed to its end for each match of the first.
#[test]
fn a_pattern_that_loses_is_not_read_to_its_end() {
    assert_eq!(regex_set!["a", "(?:a ?)+"].find_iter(&"a ".repeat(100_000)).count(), 100_000);
}
