//! Where `include_str!` looks when it is written in a user's macro.

#[macro_use]
#[path = "fixtures/elsewhere/macros.rs"]
mod macros;

#[test]
fn the_file_is_beside_the_call() {
    assert_eq!(regex_from!("fixtures/call.re").as_str(), "only beside the call");
}

#[test]
fn a_file_beside_the_call_wins_as_in_rustc() {
    assert_eq!(text_from!("fixtures/both.re"), "call");
    assert_eq!(regex_from!("fixtures/both.re").as_str(), "call");
}

#[test]
fn failing_that_the_file_is_beside_the_definition() {
    assert_eq!(regex_from!("definition.re").as_str(), "only beside the definition");
}
