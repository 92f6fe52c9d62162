//! What a `ParseError` says.

use std::error::Error;

use regex_dfa::{Parse, ParseError, dfa};

#[derive(Parse, Debug, PartialEq)]
#[pattern("(?<width>[0-9]+)x(?<height>[0-9]+)")]
struct Size {
    width: u8,
    height: u8,
}

#[test]
fn a_mismatch_reads_as_that_of_a_validator() {
    for input in ["", "12", "12y3", "1x2é", "x"] {
        let (error, mismatch) =
            (Size::parse(input).unwrap_err(), dfa!("[0-9]+x[0-9]+").check(input).unwrap_err());
        assert_eq!((error.offset(), error.field()), (mismatch.offset(), None), "{input}");
        assert_eq!(error.to_string(), mismatch.to_string());
        assert_eq!(error.mismatch().unwrap().found(), mismatch.found());
    }
}

#[test]
fn an_overflow_names_its_field() {
    let error = Size::parse("255x256").unwrap_err();
    assert_eq!((error.offset(), error.field(), error.mismatch()), (4, Some("height"), None));
    assert_eq!(error.to_string(), "invalid value for `Size.height` at byte 4");
    assert_eq!(Size::parse("256x256").unwrap_err().field(), Some("width"));
}

#[test]
fn it_is_a_small_value_that_outlives_the_input() {
    let error = Size::parse(&String::from("1x")).unwrap_err();
    assert_eq!(Size::parse("1x"), Err(error.clone()));
    assert_ne!(Size::parse("1y"), Err(error.clone()));
    let boxed: Box<dyn Error + Send + Sync> = error.into();
    assert!(boxed.is::<ParseError>());
    assert!(size_of::<ParseError>() <= 40);
}
