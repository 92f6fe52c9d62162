//! Answers known without an oracle: textbook results, and inputs that trip similar tools.

use regex_dfa::{Dfa, dfa};

#[test]
fn minimal_automata_have_the_textbook_state_counts() {
    for (case, states) in [
        (case!("(a|b)*abb"), 4),
        (case!("(a|b)*a"), 2),
        (case!("(a|b)+d"), 3),
        (case!("(0|1)*1(0|1)"), 4),
        (case!("(0|1)*011"), 4),
        (case!("(0|1)*00(0|1)*"), 3),
        (case!("0*1*2*"), 3),
        (case!("(aa)*(bb)*b"), 4),
        (case!("(a|b)*(a|bb)"), 4),
        (case!("a|bc*"), 3),
        (case!("(01|0)*"), 2),
        (case!("(a|b)*aba"), 4),
        (case!(""), 1),
        (case!("[a&&b]"), 0),
    ] {
        case.each_engine(|name, engine| assert_eq!(engine.states(), states, "{name}"));
    }
    assert_eq!(dfa!("[ac]{0,14}a[ac]{0,14}").state_count(), 135);
    assert_eq!(dfa!("(a|b)*a(a|b){9}").state_count(), 1024);
}

#[test]
fn matches_means_the_whole_input() {
    let cases: [(_, &[u8], _); 13] = [
        (case!("(?:a|ab)?"), b"ab", true),
        (case!("z+.w?"), b"zzz", true),
        (case!("(?i)ö"), "Ö".as_bytes(), true),
        (case!("(a$)b$"), b"ab", false),
        (case!("[0-9]+"), b"12\n", false),
        (case!("[0-9]+$"), b"12\n", false),
        (case!(".{3}"), "a€💩".as_bytes(), true),
        (case!(".*"), b"\xC0\x80", false),
        (case!(".*"), b"\xED\xA0\x80", false),
        (case!(".*"), b"\xE2\x82", false),
        (case!("a+?"), b"aaa", true),
        (case!(".*", bytes), b"\xC0\x80", true),
        (case!(r"\w", bytes), "é".as_bytes(), false),
    ];
    for (case, input, matches) in cases {
        case.each_engine(|name, engine| assert_eq!(engine.accepts(input), matches, "{name}"));
    }
}

#[test]
fn the_longest_prefix_is_judged_as_a_whole_input() {
    for (case, input, prefix) in [
        (case!("(a|b)*abb"), "abbx", Some(3)),
        (case!("a|ab"), "abc", Some(2)),
        (case!("a*"), "b", Some(0)),
        (case!("a+"), "b", None),
        (case!("a$"), "ab", Some(1)),
        (case!(r"a\b"), "ab", Some(1)),
        (case!("é+"), "ééè", Some(4)),
    ] {
        let input = input.as_bytes();
        case.each_engine(|name, engine| assert_eq!(engine.prefix(input), prefix, "{name}"));
    }
}

#[test]
fn a_million_bytes_need_no_stack() {
    let quoted = format!("\"{}\"", "a".repeat(1_000_000));
    case!(r#""([^"\\]|\\.)*""#).each_engine(|name, engine| {
        assert!(engine.accepts(quoted.as_bytes()), "{name}");
    });
}

#[test]
fn the_const_path_runs_in_the_compiler() {
    const WORD: Dfa = dfa!(r"\p{Greek}+\b");
    static MAGIC: Dfa = dfa!(r"\x89PNG", bytes);
    const ANSWERS: [bool; 4] = [
        WORD.const_matches("λόγος"),
        WORD.const_matches("logos"),
        MAGIC.const_matches_bytes(b"\x89PNG"),
        MAGIC.const_matches_bytes(b"\x89PN"),
    ];
    assert_eq!(ANSWERS, [true, false, true, false]);
    assert_eq!(MAGIC.pattern(), r"\x89PNG");
}
