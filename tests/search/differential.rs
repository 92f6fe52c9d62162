//! Seeded patterns and haystacks, against the regex crate.

use regex_dfa_tests::Alphabet::{self, Bytes, Unicode};
use regex_dfa_tests::{InputGenerator, Oracle, Rng, at_every_level, grouped_pattern, literal_pattern};

use crate::engine::{Engine, Pair, assert_none, dynamic, fallbacks, oracle};

struct Generated {
    pattern: &'static str,
    alphabet: Alphabet,
    /// With the prefilter and without.
    engines: [&'static dyn Engine; 2],
}

static RANDOM: &[Generated] = include!(concat!(env!("OUT_DIR"), "/random_searches.rs"));
static SHAPED: &[Generated] = include!(concat!(env!("OUT_DIR"), "/shaped_searches.rs"));

/// Short inputs, then long ones of near misses: sparse, or dense enough to tire a prefilter.
fn haystacks(rng: &mut Rng, pattern: &str, alphabet: Alphabet, long: &[usize]) -> Vec<Vec<u8>> {
    let generator = InputGenerator::new(pattern, alphabet);
    let mut haystacks = generator.inputs(rng, 9);
    haystacks.iter_mut().for_each(|haystack| haystack.truncate(140));
    for &length in long {
        let (mut haystack, widest_gap) = (Vec::new(), rng.choice([1, 4, 150]).unwrap());
        while haystack.len() < length {
            haystack.extend(generator.near_miss(rng));
            let filler = rng.choice([" ", "~", "x", "\n", "ж"]).unwrap();
            haystack.extend(filler.repeat(rng.usize(..=widest_gap)).bytes());
        }
        haystack.extend(generator.sample(rng));
        haystacks.push(haystack);
    }
    let judge = (alphabet == Bytes).then(|| Oracle::new(pattern, alphabet));
    for haystack in &mut haystacks {
        if !judge.as_ref().is_some_and(|judge| judge.can_judge(haystack)) {
            *haystack = String::from_utf8_lossy(haystack).into_owned().into();
        }
    }
    haystacks
}

/// The first disagreement with the regex crate, at any vector level.
fn failure(
    rng: &mut Rng,
    pattern: &str,
    alphabet: Alphabet,
    engines: [&dyn Engine; 2],
    long: &[usize],
) -> Option<String> {
    let oracle = oracle(pattern, alphabet);
    if engines.iter().any(|engine| engine.groups() != oracle.groups()) {
        return Some(format!(
            "{pattern:?} has the groups {:?}, not {:?}",
            engines[0].groups(),
            oracle.groups()
        ));
    }
    haystacks(rng, pattern, alphabet, long).iter().find_map(|haystack| {
        let mut start = rng.usize(..=haystack.len());
        while alphabet == Unicode && matches!(haystack.get(start), Some(0x80..0xC0)) {
            start += 1;
        }
        let run = |engine: &dyn Engine| (engine.answers_at(haystack, start), engine.answers(haystack));
        let expected = run(&*oracle);
        let mut results = vec![("no prefilter".to_owned(), run(engines[1]))];
        if haystack.len() < 16 {
            results.push(("prefilter".to_owned(), run(engines[0])));
        } else {
            at_every_level(|level| results.push((level.to_owned(), run(engines[0]))));
        }
        let (label, found) = results.iter().find(|(_, found)| *found != expected)?;
        let haystack = haystack.escape_ascii();
        Some(format!(
            "{pattern:?} ({alphabet:?}, {label}) on \"{haystack}\", start {start}:\n  found {found:?}\n  not   {expected:?}"
        ))
    })
}

fn check_generated(cases: &[Generated], long: &[usize]) {
    let mut rng = Rng::with_seed(1);
    let failures =
        cases.iter().filter_map(|case| failure(&mut rng, case.pattern, case.alphabet, case.engines, long));
    assert_none(&failures.collect::<Vec<_>>());
}

fn check_dynamic(
    build: fn(&str, Alphabet) -> Pair,
    count: usize,
    long: &[usize],
    draw: fn(&mut Rng, usize, Alphabet) -> String,
) {
    let check = |turn: usize| {
        let mut rng = Rng::with_seed(turn as u64);
        let alphabet = if rng.u8(..4) == 0 { Bytes } else { Unicode };
        let pattern = draw(&mut rng, turn, alphabet);
        let long = if turn.is_multiple_of(5) { long } else { &[] };
        match build(&pattern, alphabet) {
            Ok([with, without]) => failure(&mut rng, &pattern, alphabet, [&*with, &*without], long),
            Err(error) => Some(format!("{pattern:?} is refused: {error}")),
        }
    };
    assert_none(&(0..count).filter_map(check).collect::<Vec<_>>());
}

#[test]
fn generated_random_patterns_agree() {
    check_generated(RANDOM, &[70, 400]);
}

#[test]
fn generated_prefilter_shapes_agree() {
    check_generated(SHAPED, &[60, 130, 600, 3000]);
}

#[test]
fn dynamic_random_patterns_agree() {
    check_dynamic(dynamic, 1500, &[300], |rng, _, alphabet| grouped_pattern(rng, alphabet));
}

#[test]
fn dynamic_prefilter_shapes_agree() {
    check_dynamic(dynamic, 500, &[130, 1500], |rng, turn, _| literal_pattern(rng, turn));
}

#[test]
fn fallbacks_agree() {
    let roomy = |pattern: &str, alphabet| fallbacks(pattern, alphabet, 1 << 20);
    let tight = |pattern: &str, alphabet| fallbacks(pattern, alphabet, 2000);
    check_dynamic(roomy, 300, &[300], |rng, _, alphabet| grouped_pattern(rng, alphabet));
    check_dynamic(tight, 150, &[130, 700], |rng, turn, _| literal_pattern(rng, turn));
}

#[test]
fn generated_fallbacks_agree() {
    macro_rules! cases {
        ($($pattern:literal)*) => {
            [$(regex_dfa::regex!($pattern, fallback, max_states = 1)),*]
        };
    }
    let mut rng = Rng::with_seed(2);
    for regex in
        cases!(r"([ab]*)a([ab]{40})" r"\b(\w+?)(é|\d)*\b" r"(?m)^(a|ab)(c|bcd)?$" r"(|a)+b" r"\w+@(x|yz)")
    {
        assert!(regex.is_fallback(), "{regex}");
        assert_eq!(failure(&mut rng, regex.as_str(), Unicode, [&regex; 2], &[400]), None);
    }
}

/// More groups than `Captures` holds, in matches of each width of offset, by each way to find them.
#[test]
fn many_groups_and_long_matches_agree() {
    let cases = [
        ("([ab]+),?".repeat(150), "ab,".repeat(160)),
        ("(a+)(b)?,".repeat(40), ("a".repeat(1700) + ",").repeat(40)),
        (r"(\w*?)(a\w{12})(é)?".to_owned(), "b".repeat(70_000) + &"a".repeat(13)),
    ];
    for (pattern, haystack) in cases {
        let expected = oracle(&pattern, Unicode).answers_at(haystack.as_bytes(), 0);
        for [engine, _] in [dynamic(&pattern, Unicode).unwrap(), fallbacks(&pattern, Unicode, 0).unwrap()] {
            assert!(engine.answers_at(haystack.as_bytes(), 0) == expected, "{pattern:.30}");
        }
    }
}

/// States outgrow a small room, and more threads want a large one than there are.
#[test]
fn threads_share_the_rooms() {
    let pattern = "a[ab]{14}c";
    let ([engine, _], oracle) = (
        fallbacks(&format!("[ab]*{pattern}"), Bytes, 1 << 20).unwrap(),
        oracle(&format!("[ab]*{pattern}"), Bytes),
    );
    std::thread::scope(|scope| {
        for seed in 0..20 {
            let (engine, oracle, mut rng) = (&engine, &oracle, Rng::with_seed(seed));
            let haystack: Vec<_> =
                (0..6000).map(|index| if index % 1500 == 1499 { b'c' } else { b'a' + rng.u8(..2) }).collect();
            scope.spawn(move || assert!(engine.answers_at(&haystack, 0) == oracle.answers_at(&haystack, 0)));
        }
    });
}

/// A scan that starts inside a character must still see all of it before the next offset.
#[test]
fn a_search_from_inside_a_character_sees_that_character() {
    let pattern = r"(?u)\b\w+x";
    let haystack = format!("{}x", "é".repeat(400));
    let engines = [dynamic(pattern, Bytes).unwrap(), fallbacks(pattern, Bytes, 1 << 20).unwrap()];
    for (engine, start) in
        engines.iter().flatten().flat_map(|engine| (0..4).map(move |start| (engine, start)))
    {
        assert_eq!(
            engine.answers_at(haystack.as_bytes(), start),
            oracle(pattern, Bytes).answers_at(haystack.as_bytes(), start)
        );
    }
}
