//! Printed expressions parse back to the same language.

use super::*;

fn assert_round_trips(expression: &Expression) {
    assert_same_language(&rust(&in_rust(expression)), expression);
    assert_same_language(&textbook(&in_textbook(expression)), expression);
}

#[test]
fn each_form_is_written_in_both_syntaxes() {
    for (pattern, expected) in [
        ("()", "ε"),
        (r"[^\s\S]", "∅"),
        ("(a|b)*abb", "(a+b)*abb"),
        ("[a-c]+x?", "(a+b+c)^+(ε+x)"),
        ("0{2}1", "0^{2}1"),
        ("(ab){2,4}", "(ab)^{2}(ε+ab)^{2}"),
        ("a{3,}", "a^{2}a^+"),
        ("(a*)?", "ε+a*"),
        (r"\+ε\x20\n", r"\+\ε\u{20}\u{a}"),
    ] {
        assert_eq!(in_rust(&rust(pattern)), pattern);
        assert_eq!(in_textbook(&rust(pattern)), expected);
        assert_round_trips(&rust(pattern));
    }
}

#[test]
fn special_characters_stay_symbols() {
    let wide = "εϵλ∅ØφϕΦΣ∪·⋅∘◦∗é😀\u{85}\u{A0}\u{301}\u{202E}\u{FEFF}\u{D7FF}\u{E000}\u{10FFFF}";
    let chars: Vec<_> = ('\0'..='\x7F').chain(wide.chars()).collect();
    let rng = &mut Rng::with_seed(6);
    for &char in &chars {
        let [one, other] = [(); 2].map(|()| chars[rng.usize(..chars.len())]);
        let [a, b, c] = [char, one, other].map(char::escape_unicode);
        let pattern = format!("{a}{b}{{2}}{a}|[{a}{b}{c}]");
        assert_round_trips(&rust(&pattern));
        for pattern in [pattern, format!("[^{a}{b}]")] {
            let (expected, printed) = (oracle(&pattern), oracle(&in_rust(&rust(&pattern))));
            for input in chars.iter().map(char::to_string).chain([String::from_iter([char, one, one, char])])
            {
                assert_eq!(printed.is_match(&input), expected.is_match(&input), "{printed} on {input:?}");
            }
        }
    }
}

#[test]
fn random_expressions_round_trip() {
    let rng = &mut Rng::with_seed(7);
    for round in 0..300 {
        let expression = textbook(&random_textbook(rng, round % 5));
        assert_round_trips(&expression);
        assert_round_trips(&expression.simplify().unwrap());
    }
}

#[test]
fn large_classes_keep_their_names_in_rust_and_are_refused_in_textbook_notation() {
    for pattern in [".", "(?s:.)", r"\w", r"\D", r"\pL", "[^a-z]"] {
        assert_eq!(in_rust(&rust(pattern)), pattern);
        let error = rust(pattern).to_syntax(Syntax::Textbook).unwrap_err().to_string();
        assert!(error.contains("more than 256 characters"), "{error}");
    }
}
