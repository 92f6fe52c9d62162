//! Operations on languages, against brute force over short binary strings.

use regex_dfa::automata::{Automaton, Expression};

fn binary(pattern: &str) -> Automaton {
    Expression::textbook(pattern, Some("01")).unwrap().minimal_dfa().unwrap()
}

/// Every binary string of up to eight symbols, shortest first.
fn strings() -> impl Iterator<Item = String> {
    (1..512).map(|number| format!("{number:b}")[1..].to_owned())
}

type Description = fn(&str) -> bool;

const ALTERNATING: Description = |text| !text.contains("00") && !text.contains("11");

const LANGUAGES: [(&str, Description); 14] = [
    ("(01)*+(10)*+0(10)*+1(01)*", ALTERNATING),
    ("(ε+1)(01)*(ε+0)", ALTERNATING),
    ("(ε+0)(10)*(ε+1)", ALTERNATING),
    ("(0+ε)(1+10)*", |text| !text.contains("00")),
    ("1*(01^+)*", |text| !text.contains("00") && !text.ends_with('0')),
    ("0*10*", |text| text.matches('1').count() == 1),
    ("Σ*1Σ*", |text| text.contains('1')),
    ("Σ*001Σ*", |text| text.contains("001")),
    ("(ΣΣ)*", |text| text.len() % 2 == 0),
    ("(ΣΣΣ)*", |text| text.len() % 3 == 0),
    ("0Σ*0+1Σ*1+0+1", |text| !text.is_empty() && text.chars().next() == text.chars().last()),
    ("(0+ε)(1+ε)", |text| ["", "0", "1", "01"].contains(&text)),
    ("1*∅", |_| false),
    ("∅*", str::is_empty),
];

#[test]
fn expressions_list_the_strings_that_the_textbook_describes() {
    for (pattern, description) in LANGUAGES {
        let automaton = binary(pattern);
        let listed: Vec<_> =
            automaton.strings().map(Result::unwrap).take_while(|text| text.len() <= 8).collect();
        assert_eq!(listed, strings().filter(|text| description(text)).collect::<Vec<_>>(), "{pattern}");
        assert_eq!(automaton.is_empty(), listed.is_empty());
    }
}

#[test]
fn operations_and_witnesses_agree_with_brute_force() {
    for ((left, in_left), (right, in_right)) in
        LANGUAGES.iter().flat_map(|a| LANGUAGES.iter().map(move |b| (a, b)))
    {
        let (a, b) = (binary(left), binary(right));
        let results =
            [a.union(&b), a.intersection(&b), a.difference(&b), a.complement('0'..='1')].map(Result::unwrap);
        for text in strings() {
            let (a, b) = (in_left(&text), in_right(&text));
            assert_eq!(
                results.each_ref().map(|result| result.accepts(&text)),
                [a | b, a & b, a & !b, !a],
                "{left}, {right}: {text}"
            );
        }
        assert_eq!(a.counterexample(&b).unwrap(), strings().find(|text| in_left(text) != in_right(text)));
        assert_eq!(a.missing_from(&b).unwrap(), strings().find(|text| in_left(text) && !in_right(text)));
    }
}

#[test]
fn the_common_misprint_is_caught() {
    let (misprint, right) = (binary("(ε+1)(01)*(ε+1)"), binary("(ε+1)(01)*(ε+0)"));
    assert_eq!(right.missing_from(&misprint).unwrap().as_deref(), Some("0"));
    assert_eq!(misprint.missing_from(&right).unwrap().as_deref(), Some("11"));
}

#[test]
fn listing_passes_over_the_surrogates() {
    let automaton = Expression::parse(r"[\u{D7FF}-\u{E000}\u{10FFFF}]").unwrap().minimal_dfa().unwrap();
    assert_eq!(automaton.strings().map(Result::unwrap).collect::<String>(), "\u{D7FF}\u{E000}\u{10FFFF}");
}
