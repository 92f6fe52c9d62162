//! Which variant wins.

use regex_dfa::Parse;

#[derive(Parse, Debug, PartialEq)]
enum Command {
    #[pattern("noop")]
    #[pattern("pass")]
    Noop,
    #[pattern("add (-?[0-9]+)")]
    Add(i8),
    #[pattern("move (?<x>[0-9]+),(?<y>[0-9]+)")]
    #[pattern("up (?<y>[0-9]+) right (?<x>[0-9]+)")]
    Move { x: u32, y: u32 },
    #[pattern("([a-z]+)(?: [-0-9]+)?")]
    Other(String),
}

#[test]
fn the_first_pattern_that_matches_all_of_the_input_wins() {
    assert_eq!("noop".parse(), Ok(Command::Noop));
    assert_eq!("noops".parse(), Ok(Command::Other("noops".into())));
    assert_eq!("add -3".parse(), Ok(Command::Add(-3)));
    assert_eq!("add --3".parse(), Ok(Command::Other("add".into())));
}

#[test]
fn a_variant_may_have_several_patterns() {
    assert_eq!("pass".parse(), Ok(Command::Noop));
    assert_eq!("move 1,2".parse(), Ok(Command::Move { x: 1, y: 2 }));
    assert_eq!("up 2 right 1".parse(), Ok(Command::Move { x: 1, y: 2 }));
}

#[test]
fn a_failed_conversion_does_not_try_later_variants() {
    assert_eq!(
        Command::parse("add 128").unwrap_err().to_string(),
        "invalid value for `Command::Add.0` at byte 4"
    );
}

#[test]
fn a_search_prefers_the_earlier_variant_to_the_longer_match() {
    let found: Result<Vec<_>, _> = Command::find_iter("noops; add 1").collect();
    assert_eq!(found, Ok(vec![Command::Noop, Command::Other("s".into()), Command::Add(1)]));
}
