//! Generated code against the regex crate, on the build script's patterns.

use regex_dfa::Dfa;
use regex_dfa_tests::{Rng, at_every_level};

use crate::engines::Case;
use crate::referee::Referee;

static RANDOM_CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/random_cases.rs"));

#[test]
fn random_patterns_agree_with_the_oracle() {
    check_cases(RANDOM_CASES, 64);
}

/// Checks every method of every engine, and `matches` at every vector level.
pub fn check_cases<'a>(cases: impl IntoIterator<Item = &'a Case>, inputs_each: usize) {
    let mut rng = Rng::with_seed(1);
    let (mut accepted, mut total) = (0, 0);
    for case in cases {
        let referee = Referee::new(case.pattern(), case.alphabet, &mut rng, inputs_each);
        case.each_engine(|name, engine| {
            assert_eq!(engine.states(), case.styles[0].1.state_count(), "{name}");
            at_every_level(|level| referee.check_matches(&format!("{name}, {level},"), engine));
            referee.check_other_methods(name, engine, &mut rng);
        });
        for (_, dfa) in &case.styles {
            check_const_path(dfa, &referee);
        }
        accepted += referee.verdicts.iter().filter(|verdict| verdict.1).count();
        total += referee.verdicts.len();
    }
    assert!(
        (total / 4..total * 3 / 4).contains(&accepted),
        "the inputs are one-sided: {accepted} of {total} match"
    );
}

fn check_const_path(dfa: &Dfa, referee: &Referee) {
    for (input, matches) in &referee.verdicts {
        let on_text = str::from_utf8(input).map_or(*matches, |text| dfa.const_matches(text));
        assert_eq!(
            [dfa.const_matches_bytes(input), on_text],
            [*matches; 2],
            "{:?} on \"{}\"",
            dfa.pattern(),
            input.escape_ascii()
        );
    }
}
