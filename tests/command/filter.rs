use std::io::{BufRead, BufReader, Write};

use crate::{run, run_on, saved_forms, spawn};

#[test]
fn prints_whole_lines_with_the_exit_codes_of_grep() {
    assert_eq!(run_on(&["match", "[0-9]+"], "12\n12a\n\n7\n").success(), "12\n7\n");
    assert_eq!(run_on(&["match", "--textbook", "(0+1)*1"], "01\n10\n").success(), "01\n");
    assert_eq!(run_on(&["match", "[0-9]+"], "a\n").code, Some(1));
    assert_eq!(run_on(&["match", "a*"], "\u{FEFF}").code, Some(1));
    run(&["match", "a", "no-such-file"]).assert_error("no-such-file");
}

#[test]
fn why_explains_each_rejection() {
    let output = run_on(&["match", "--why", "(a|b)*abb"], "abc\nabb\n");
    assert_eq!(output.stdout, "abb\n");
    assert_eq!(output.stderr, "line 1: expected `a` or `b` at byte 2, found `c`\n");
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    for file in saved_forms("é\n\nno\n💩\n") {
        assert_eq!(run_on(&["match", ".?"], file).success(), "é\n\n💩\n");
    }
}

#[test]
fn undecodable_text_is_an_error() {
    run_on(&["match", "x"], b"a\ncaf\xE9\n").assert_error("line 2: byte 0xE9");
    run_on(&["match", "x"], b"a\0\n\0").assert_error("line 1: a NUL byte");
}

#[test]
fn a_line_is_printed_before_the_input_ends() {
    let mut child = spawn(&["match", "a+"]);
    child.stdin.as_mut().unwrap().write_all(b"aaa\r\n").unwrap();
    let mut line = String::new();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
    assert_eq!(line, "aaa\n");
    assert!(child.wait().unwrap().success());
}
