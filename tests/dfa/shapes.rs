//! Patterns aimed at each of the planner's shapes.

use std::collections::BTreeSet;

use regex_dfa::{Dfa, dfa, inspect_dfa};
use regex_dfa_tests::{Alphabet, Oracle, at_every_level};

use crate::differential::check_cases;
use crate::engines::Case;

/// What `style = auto` chooses from.
const SHAPES: [&str; 11] = [
    "length bounds",
    "fixed run",
    "word set",
    "bit-parallel",
    "steps",
    "self-loops",
    "shift DFA",
    "pair shuffle",
    "pair table",
    "table",
    "character table",
];

static SHAPED_CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/shaped_cases.rs"));

#[test]
fn shaped_patterns_agree_with_the_oracle() {
    check_cases(SHAPED_CASES, 160);
}

#[test]
fn the_shaped_patterns_reach_every_shape() {
    macro_rules! case {
        ($($arguments:tt)+) => { inspect_dfa!($($arguments)+) };
    }
    let expansions = include!(concat!(env!("OUT_DIR"), "/shaped_cases.rs"));
    let reached: BTreeSet<_> = expansions.iter().flat_map(|expansion| expansion.plan().split(", ")).collect();
    assert_eq!(reached, BTreeSet::from(SHAPES));
}

/// A kernel that skips a lane or overruns a tail is wrong at only a few lengths and offsets.
#[test]
fn one_wrong_byte_is_seen_at_every_length_and_offset() {
    let cases = [
        (case!("[0-9a-f]+"), b"09af", b'g'),
        (case!("[^\"]*"), b"a b!", 0xC3),
        (case!("(ab|cd)*[ac]?"), b"abcd", b'e'),
        (case!(r"[\x80-\xFE]{0,130}", bytes), b"\x80\xFE\xA0\xC1", 0xFF),
    ];
    for (case, unit, wrong) in cases {
        let oracle = Oracle::new(case.pattern(), case.alphabet);
        let mut buffer = unit.repeat(34);
        let mut verdicts = Vec::new();
        for length in 0..=buffer.len() {
            verdicts.push((buffer[..length].to_vec(), oracle.matches(&buffer[..length])));
            for offset in 0..length {
                let right = std::mem::replace(&mut buffer[offset], wrong);
                verdicts.push((buffer[..length].to_vec(), false));
                buffer[offset] = right;
            }
        }
        let (_, planned) = &case.styles[0];
        at_every_level(|level| {
            for (input, matches) in &verdicts {
                let (pattern, shown) = (case.pattern(), input.escape_ascii());
                let answer = planned.matches_bytes(input);
                assert_eq!(answer, *matches, "{pattern:?}, {level}, on \"{shown}\"");
            }
        });
    }
}

/// Steps read masks of 64 offsets, so the later fields are tried on both sides of their end.
#[test]
fn one_edit_to_a_long_record_is_judged_as_the_oracle_does() {
    const RECORD: &str = "7.10.200.4 - ann [03/May/2024:10:05:59 +0100] \"POST /abbcd HTTP/1.1\" 200 512";
    macro_rules! with_pattern {
        ($macro:ident) => {
            $macro!(
                r#"[0-9]{1,3}(\.[0-9]{1,3}){3} - [a-z-]{1,60} \[[0-3][0-9]/[A-Z][a-z]{2}/[0-9]{4}(:[0-9]{2}){3} [+-][0-9]{4}\] "(GET|HEAD|POST|PUT|DELETE) /(ab+c?|d|é)* HTTP/1\.[01]" [1-5][0-9]{2} [0-9]+"#
            )
        };
    }
    let (planned, expansion) = (with_pattern!(dfa), with_pattern!(inspect_dfa));
    assert!(expansion.plan().starts_with("steps"), "{}", expansion.plan());
    let oracle = Oracle::new(planned.pattern(), Alphabet::Unicode);
    let mut verdicts = Vec::new();
    for padding in [0, 1, 49, 50, 51, 52, 56, 57] {
        let record = RECORD.replace("ann", &"n".repeat(3 + padding));
        for offset in 0..record.len() {
            for (removed, added) in [(1, ""), (1, "~"), (1, "1"), (0, "b"), (0, "1"), (0, "~"), (0, "é")] {
                let input = [&record[..offset], added, &record[offset + removed..]].concat();
                verdicts.push((oracle.matches(input.as_bytes()), input));
            }
        }
    }
    assert!(verdicts.iter().filter(|verdict| verdict.0).count() > 400);
    at_every_level(|level| {
        for (matches, input) in &verdicts {
            assert_eq!(planned.matches(input), *matches, "{level}, on {input:?}");
        }
    });
}

/// Each edit of `text` to one character is judged as the oracle does, at every level.
fn check_edits(planned: Dfa, text: &str, added: &[&str]) {
    let oracle = Oracle::new(planned.pattern(), Alphabet::Unicode);
    let mut verdicts = Vec::new();
    for (offset, removed) in text.char_indices() {
        let (head, tail) = (&text[..offset], &text[offset + removed.len_utf8()..]);
        let inputs = added.iter().map(|added| [head, added, tail].concat()).chain([head.into()]);
        verdicts.extend(inputs.map(|input| (oracle.matches(input.as_bytes()), input)));
    }
    at_every_level(|level| {
        for (matches, input) in &verdicts {
            assert_eq!(planned.matches(input), *matches, "{planned:?}, {level}, on {input:?}");
        }
    });
}

/// Characters are named in two halves of a block, and one may straddle them.
#[test]
fn characters_of_every_width_are_told_apart_at_every_offset() {
    let text = "λόγος éaб数ἀ𐐀 жук_ñ 名前 ωmega ёж ßա";
    for planned in [
        dfa!(r"\w+( \w+)*"),
        dfa!(r"(\p{Greek}{2,5}|\w{1,3}[б-я]\w*| )[^ё€]*(ё.{2,4})?"),
        dfa!(r"[^€]*\p{Ll}\w{2}"),
        dfa!(r"[ -~ß-ῷ\u{4E00}-\u{9FA5}𐐀-𐑏]*"),
        dfa!(r"([^ж-ё名💩]|ж[а-я]*|名前|ё)+"),
        dfa!(r"[^\p{Han}]+(\p{Han}+[^\p{Han}]+)*"),
    ] {
        for padding in 0..4 {
            let text = text.replacen('a', &"a".repeat(padding), 1);
            check_edits(planned, &text, &["", "a", " ", "ω", "Ж", "×", "€", "ἀ", "💩"]);
        }
    }
}

#[test]
fn a_match_can_start_with_ascii_that_starts_no_ascii_match() {
    check_edits(dfa!("aω+|[0-9]+"), "aωωω", &["", "1", "ω"]);
    check_edits(
        dfa!(r"#?\p{Greek}+( \p{Greek}+)*"),
        "#λόγος ἀρχή καὶ τέλος τοῦ κόσμου",
        &["", " ", "ж", "ω"],
    );
}

#[test]
fn one_edit_is_seen_in_every_block() {
    let text = "ab,c,def,".repeat(40) + "z";
    for planned in [dfa!("[a-z]+(,[a-z]+)*"), dfa!("[^,;]+(,[^,;]+)*"), dfa!(r"\w+(,\w+)*")] {
        check_edits(planned, &text, &[",", "é"]);
    }
}

/// The middle of a run is skipped only where the pattern forgets it.
#[test]
fn one_edit_is_seen_anywhere_in_a_long_run() {
    macro_rules! check {
        ($pattern:literal, $is_skipped:literal, $text:expr, $added:expr) => {
            assert_eq!(inspect_dfa!($pattern).code().contains("SKIPPED"), $is_skipped, "{}", $pattern);
            check_edits(dfa!($pattern), &$text, &$added);
        };
    }
    check!(r".*\.rs", true, "a.rs/".repeat(80) + ".rs", ["\n", "é"]);
    check!("[ab]*a[ab]{5}", true, "abb".repeat(130), ["a", "b", "c"]);
    check!(r"#\w+", true, format!("#{}", "a".repeat(390)), ["-", "é"]);
    check!(r#""([^"\\]|\\.)*""#, true, format!("\"{}\"", "a".repeat(390)), ["\\", "\"", "\\\""]);
    check!("[ab]*(,[ab]*)*", true, "ab,".repeat(130), [",", "c"]);
    check!("[ab]+(,[ab]+)*", false, "ab,".repeat(130) + "a", [",", "c"]);
    let tail = format!("{}-{}é", "a".repeat(400), "0".repeat(200));
    check!("[a-z]*|[a-z]*x[a-z]*-[0-9]*é", false, tail, ["x"]);
    check!(".*cab.*", false, "ab".repeat(200), ["c"]);
    check!("[a-z]*c[a-z]{5}[ab]*", false, "ab".repeat(200), ["c", "d"]);
}

/// With AVX2, a short input near the end of a page is loaded in another way.
#[test]
fn the_address_of_an_input_does_not_matter() {
    let cases = [dfa!("[^,]+(,[^,]+)*"), dfa!(r"\w*"), dfa!(r"[a-z,]{4,}é?")];
    let mut buffer = vec![b'a'; 3 * 4096];
    let page_end = 2 * 4096 - buffer.as_ptr().addr() % 4096;
    for (planned, text) in
        cases.iter().flat_map(|case| ["", "a", "a,", "abé", "ab,cd", "abcde,f,é"].map(|text| (case, text)))
    {
        let matches = Oracle::new(planned.pattern(), Alphabet::Unicode).matches(text.as_bytes());
        for start in page_end - 70..page_end + 2 {
            buffer[start..][..text.len()].copy_from_slice(text.as_bytes());
            let input = &buffer[start..][..text.len()];
            at_every_level(|level| {
                assert_eq!(planned.matches_bytes(input), matches, "{planned:?}, {level}, on {text:?}")
            });
        }
    }
}
