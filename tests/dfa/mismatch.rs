//! What a failed `check` says.

use regex_dfa::{Found, dfa};

use crate::engines::Case;

#[track_caller]
fn assert_message(case: Case, input: impl AsRef<[u8]>, message: &str) {
    case.each_engine(|name, engine| {
        assert_eq!(engine.message(input.as_ref()).as_deref(), Some(message), "{name}");
    });
}

#[test]
fn the_parts_are_available_one_by_one() {
    let mismatch = dfa!("(a|b)*abb").check("abc").unwrap_err();
    assert_eq!((mismatch.offset(), mismatch.found()), (2, Found::Char('c')));
    assert_eq!(mismatch.expected().to_string(), "`a` or `b`");
    assert_eq!(mismatch.to_string(), "expected `a` or `b` at byte 2, found `c`");
}

#[test]
fn the_end_of_input_can_be_found_or_expected() {
    assert_message(case!("abc"), "ab", "expected `c` at byte 2, found end of input");
    assert_message(case!("ab"), "abc", "expected end of input at byte 2, found `c`");
    assert_message(
        case!(r"[0-9]+\.?"),
        "12\n",
        r"expected `.`, `0`-`9` or end of input at byte 2, found `\n`",
    );
}

#[test]
fn offsets_count_bytes_and_characters_stay_whole() {
    assert_message(case!("é[а-я]"), "é💩", "expected `а`-`я` at byte 2, found `💩`");
    assert_message(case!("é"), "è", "expected `é` at byte 0, found `è`");
    assert_message(case!("a+b"), "aé", "expected `a` or `b` at byte 1, found `é`");
}

#[test]
fn bytes_outside_characters_are_shown_in_hex() {
    assert_message(case!("a€"), b"a\xE2\x82", r"expected `€` at byte 1, found `\xE2`");
    assert_message(case!(r"[\x80-\x8F]", bytes), "é", r"expected `\x80`-`\x8F` at byte 0, found `\xC3`");
}

#[test]
fn large_sets_are_summarised() {
    assert_message(case!("(?s)."), "", "expected any character at byte 0, found end of input");
    assert_message(case!("[^,]"), ",", "expected any character except `,` at byte 0, found `,`");
    assert_message(case!(r"[^\x00]", bytes), [0], r"expected any byte except `\0` at byte 0, found `\0`");
    assert_message(
        case!(r"\d"),
        "x",
        "expected `0`-`9`, `٠`-`٩`, `۰`-`۹`, `߀`-`߉`, `०`-`९` or certain other non-ASCII characters at byte 0, found `x`",
    );
}

#[test]
fn hopeless_branches_are_not_offered() {
    assert_message(case!("a$b|cd"), "ab", "expected `c` at byte 0, found `a`");
    assert_message(
        case!("a^b"),
        "ab",
        "expected nothing (the pattern matches no input) at byte 0, found `a`",
    );
}
