//! Patterns whose DFA is over a limit. With a limit of no states, that is every pattern.

use regex_dfa::dynamic::{DynamicDfa, ErrorKind};
use regex_dfa::{Dfa, dfa};
use regex_dfa_tests::{Alphabet, Rng, random_pattern};

use crate::referee::Referee;

macro_rules! case {
    ($pattern:literal) => {
        (dfa!($pattern, fallback, max_states = 0), Alphabet::Unicode)
    };
    ($pattern:literal, bytes) => {
        (dfa!($pattern, bytes, fallback, max_states = 0), Alphabet::Bytes)
    };
}

static RANDOM: &[(Dfa, Alphabet)] = include!(concat!(env!("OUT_DIR"), "/random_cases.rs"));

#[test]
fn generated_fallbacks_agree_with_the_regex_crate() {
    let mut rng = Rng::with_seed(6);
    for (dfa, alphabet) in RANDOM {
        let referee = Referee::new(dfa.pattern(), *alphabet, &mut rng, 12);
        referee.check_matches(dfa.pattern(), dfa);
        referee.check_other_methods(dfa.pattern(), dfa, &mut rng);
    }
    assert!(RANDOM.iter().filter(|(dfa, _)| dfa.is_fallback()).count() > RANDOM.len() * 3 / 4);
}

#[test]
fn states_built_on_demand_agree_for_any_cache_size() {
    let mut rng = Rng::with_seed(7);
    for turn in 0..300 {
        let alphabet = if turn % 4 == 0 { Alphabet::Bytes } else { Alphabet::Unicode };
        let pattern = random_pattern(&mut rng, alphabet);
        let referee = Referee::new(&pattern, alphabet, &mut rng, 12);
        for cache_bytes in [0, 600, 1 << 20] {
            let builder = DynamicDfa::builder().bytes(alphabet == Alphabet::Bytes);
            referee.check_matches(
                &pattern,
                &builder.max_states(0).cache_bytes(cache_bytes).build(&pattern).unwrap(),
            );
        }
    }
}

#[test]
fn an_exponential_pattern_works_in_a_static_and_across_threads() {
    static FORTY_FIRST: Dfa = dfa!("(a|b)*a(a|b){40}", fallback);
    const _: () = assert!(!dfa!("(a|b)*a(a|b){3}", fallback, max_states = 4).const_matches("abbbb"));
    let dynamic = DynamicDfa::builder().cache_bytes(20_000).build(FORTY_FIRST.pattern()).unwrap();
    assert!(FORTY_FIRST.is_fallback() && dynamic.is_fallback());
    std::thread::scope(|scope| {
        for (seed, dynamic) in (0..3).zip([&dynamic; 3]) {
            scope.spawn(move || {
                let mut rng = Rng::with_seed(seed);
                for _ in 0..40 {
                    let input: String =
                        (0..rng.usize(41..2000)).map(|_| if rng.bool() { 'a' } else { 'b' }).collect();
                    let expected = input.as_bytes()[input.len() - 41] == b'a';
                    assert_eq!([FORTY_FIRST.matches(&input), dynamic.matches(&input)], [expected; 2]);
                }
            });
        }
    });
    assert_eq!(FORTY_FIRST.check("abc").unwrap_err().to_string(), "expected `a` or `b` at byte 2, found `c`");
}

#[test]
fn a_dfa_that_fits_is_still_built() {
    let small = dfa!("(a|b)*abb", fallback);
    assert_eq!((small.is_fallback(), small.state_count()), (false, 4));
}

#[test]
fn the_fallback_has_a_limit_of_its_own() {
    let long = DynamicDfa::new("a{20000}").unwrap();
    assert_eq!((long.is_fallback(), long.state_count()), (false, 20_001));
    let builder = DynamicDfa::builder().max_work(10_000_000);
    assert_eq!(builder.build("[ab]*a[ab]{5000}").unwrap_err().kind(), ErrorKind::TooManyPositions);
}

#[test]
fn a_plain_length_check_needs_no_fallback() {
    const UP_TO: regex_dfa::Dfa = regex_dfa::dfa!("(?s:.){0,65535}");
    assert!(!UP_TO.is_fallback());
    assert!(UP_TO.matches(&"é".repeat(65_535)));
    assert!(!UP_TO.matches(&"a".repeat(65_536)));
}
