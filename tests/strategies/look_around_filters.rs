//! Factors that span a look-behind and the match, and attempts that write no registers.

use regex_dfa_tests::{Alphabet, Rng, at_every_level};

use crate::engine::{dynamic, fallbacks};

const PATTERNS: [&str; 9] = [
    "(?<=author).*",
    r"(?<=\s)\p{Lu}\p{Ll}+(?=\s)",
    r"(?<=é)\p{Lu}",
    r"(?<=\d)\.(?=\S)",
    r"(?<![0-9.])[0-9]+(?![0-9.])",
    r"(?<=[0-9])(?=(?:[0-9]{3})+(?![0-9]))",
    r"(?<=[.!]+)\s+(?=\p{Lu}\w)",
    r"\w+(?=\s*\.)",
    "author(?! Ann)",
];

const PIECES: [&str; 16] =
    ["author", " ", " ", "\u{2003}", "\n", ".", "12", "٣", "é", "Ann", "Да", "да", "Ѣд", "Ωμ", "Ａａ", "𐐀𐐨"];

/// Some gaps are longer than a batch of matches looks ahead.
fn text(rng: &mut Rng) -> String {
    let piece = |_| match rng.usize(..300) {
        0 => "-д".repeat(rng.usize(2600..2900)),
        _ => PIECES[rng.usize(..PIECES.len())].into(),
    };
    (0..700).map(piece).collect()
}

#[test]
fn filters_and_fixed_ends_change_no_match() {
    for (seed, pattern) in (0..).zip(PATTERNS) {
        let [filtered, unfiltered] = dynamic(pattern, Alphabet::Unicode).unwrap();
        let [threads, _] = fallbacks(pattern, Alphabet::Unicode, 0).unwrap();
        let (mut rng, mut count) = (Rng::with_seed(seed), 0);
        for end in ["author", " Да ", "1234"] {
            let text = text(&mut rng) + end;
            let expected = unfiltered.answers(text.as_bytes()).find_iter;
            assert_eq!(threads.answers(text.as_bytes()).find_iter, expected, "{pattern}");
            at_every_level(|_| {
                assert_eq!(filtered.answers(text.as_bytes()).find_iter, expected, "{pattern}")
            });
            count += expected.len();
        }
        assert!(count > 0, "{pattern}");
    }
}
