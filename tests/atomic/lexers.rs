//! Atomic groups and possessive repeats in rules and their subpatterns.

use regex_dfa::Lexer;
use regex_dfa_tests::around::{BruteForce, Extras, Tree};

use crate::drawn::texts;

/// For each item, the winning rule, if any, and the span.
macro_rules! items {
    ($token:ty, $text:expr) => {
        <$token>::lexer($text)
            .spanned()
            .map(|(item, span)| (item.ok().map(|token| token as usize), span))
            .collect::<Vec<_>>()
    };
}

// With `compat`, a rule that never wins is no mistake.
macro_rules! lexer {
    ($seed:literal, $($variants:tt)*) => {{
        #[derive(Lexer, Clone, Copy)]
        #[lexer(compat = logos, unmatched = char)]
        enum Token { $($variants)* }
        ($seed, |text| items!(Token, text))
    }};
}

type Items = Vec<(Option<usize>, std::ops::Range<usize>)>;
type Case = (u64, fn(&str) -> Items);

static GENERATED: &[Case] = include!(concat!(env!("OUT_DIR"), "/atomic_lexers.rs"));

#[test]
fn drawn_lexers_agree_with_brute_force() {
    for &(seed, run) in GENERATED {
        let rules: Vec<_> =
            (seed..seed + 3).map(|seed| Tree::draw_with(seed, Extras::default(), true)).collect();
        for text in (0..4).flat_map(texts) {
            let (mut oracle, mut start) = (BruteForce::new(&text), 0);
            for (rule, span) in run(&text) {
                let expected = (start, oracle.winner(&rules, start));
                assert_eq!((span.start, rule.zip(Some(span.end))), expected, "seed {seed} on {text:?}");
                start = span.end;
            }
            assert_eq!(start, text.len(), "seed {seed} on {text:?}");
        }
    }
}

#[test]
fn a_rule_and_its_subpatterns_are_one_pattern() {
    #[derive(Lexer, Clone, Copy)]
    #[lexer(unmatched = char)]
    #[lexer(subpattern run = "[0-9]++", subpattern nested = "(?&run)", subpattern plain = "(?!%)")]
    #[lexer(subpattern digit = "[0-9]", subpattern either = "1|12")]
    enum Token {
        #[regex("a(?&nested)(?!%)")]
        InPiece,
        #[regex("b(?&digit)++(?&plain)")]
        InRule,
        #[regex("c(?&run)0")]
        Released,
        #[regex("d(?>(?&either))")]
        Around,
    }
    let first = |text| items!(Token, text).swap_remove(0);
    assert_eq!([first("a50"), first("a50%")], [(Some(0), 0..3), (None, 0..1)]);
    assert_eq!([first("b50"), first("b50%")], [(Some(1), 0..3), (None, 0..1)]);
    assert_eq!([first("c50"), first("d12")], [(Some(2), 0..3), (Some(3), 0..2)]);
}
