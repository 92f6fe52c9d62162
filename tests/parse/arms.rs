//! `dfa_match!`.

use std::num::ParseIntError;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use regex_dfa::dfa_match;

fn route(path: &str) -> (u8, &str, Option<&str>) {
    dfa_match!(path {
        "/" => (0, "", None),
        "/users/new" => { (1, "", None) }
        "/users/(?<id>[a-z0-9]+)(?<rest>/.*)?" => if id.is_empty() { unreachable!() } else { (2, id, rest) }
        concat!("/(files|docs)/", "(?<type>[a-z]+)(?<unused>/)?") => (3, r#type, None),
        _ => (4, path, None)
    })
}

#[test]
fn the_first_arm_that_matches_binds_its_groups() {
    assert_eq!(route("/"), (0, "", None));
    assert_eq!(route("/users/new"), (1, "", None));
    assert_eq!(route("/users/news"), (2, "news", None));
    assert_eq!(route("/users/7/é"), (2, "7", Some("/é")));
    assert_eq!(route("/docs/pdf"), (3, "pdf", None));
    assert_eq!(route("/users/"), (4, "/users/", None));
}

#[test]
fn arms_that_cover_every_input_need_no_default() {
    let kind = |text: &'static str| dfa_match!(text { "" => None, "(?s)(?<first>.).*" => Some(first) });
    assert_eq!([kind(""), kind("é\n")], [None, Some("é")]);
    assert_eq!(dfa_match!("a" { _ => 1 }), 1);
}

#[test]
fn bodies_may_leave_the_loop_or_the_function() {
    fn sum(lines: &[&str]) -> Result<u8, ParseIntError> {
        let mut sum = 0;
        'lines: for line in lines {
            dfa_match!(line {
                "#.*" => continue,
                "end" => break 'lines,
                "(?<number>[0-9]+)" => sum += number.parse::<u8>()?,
                _ => return Ok(0),
            });
        }
        Ok(sum)
    }

    assert_eq!(sum(&["1", "# 5", "2", "end", "4"]), Ok(3));
    assert_eq!(sum(&["1", "?"]), Ok(0));
    assert!(sum(&["256"]).is_err());
}

#[test]
fn bodies_may_await() {
    fn sendable<F: Send>(future: F) -> F {
        future
    }

    let future =
        sendable(async { dfa_match!("ab" { "a(?<rest>.*)" => async { rest.len() }.await, _ => 0 }) });
    assert_eq!(pin!(future).poll(&mut Context::from_waker(Waker::noop())), Poll::Ready(1));
}

#[test]
fn the_input_is_evaluated_once_and_only_borrowed() {
    let (mut text, mut calls) = (String::from("ab"), 0);
    let mut upper = |text: &str| {
        calls += 1;
        text.to_uppercase()
    };
    let rest = dfa_match!(upper(&text).trim() { "A(?<rest>.)" => rest, _ => "" }).to_owned();
    assert_eq!((rest.as_str(), calls), ("B", 1));
    assert!(dfa_match!(&text { "ab" => true, _ => false }));
    assert!(dfa_match!(if calls == 1 { &text[1..] } else { "" } { "b" => true, _ => false }));
    dfa_match!(text { "ab" => text.push('c'), _ => {} });
    assert_eq!(text, "abc");
}

#[test]
fn options_follow_the_arms() {
    let input: &[u8; 3] = b"\xFF12";
    let digits = dfa_match!(input { r"\xFF(?&digits)" => Some(digits), _ => None }, bytes, subpattern digits = "(?<digits>[0-9]+)",);
    assert_eq!(digits, Some(&b"12"[..]));
    assert!(dfa_match!(input.to_vec() { "" => false, _ => true }, bytes));
    assert!(dfa_match!("abba" { "(a+b)*a" => true, _ => false }, syntax = textbook));
}

#[test]
fn matches_nest() {
    let parts = dfa_match!("k=1.5" {
        "(?<key>[a-z]+)=(?<value>.*)" => dfa_match!(value { r"(?<value>[0-9]+)\..*" => (key, value), _ => (key, "") }),
        _ => ("", ""),
    });
    assert_eq!(parts, ("k", "1"));
}

#[test]
fn a_group_is_visible_where_its_pattern_was_written() {
    macro_rules! twice {
        ($input:expr, $pattern:literal => $body:expr, $other:block) => {
            dfa_match!($input { "own (?<word>.*)" => word.len(), "" => $other $pattern => $body * 2, _ => 0 })
        };
    }
    let word = "outer";
    assert_eq!(twice!("abc", "a(?<rest>.*)" => rest.len() + word.len(), { 1 }), 14);
    assert_eq!(twice!("own it", "a" => 0, { word.len() }), 2);
}
