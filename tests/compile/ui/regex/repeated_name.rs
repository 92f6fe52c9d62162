use regex_dfa::{Regex, regex};

const REGEX: Regex = regex!("(?<x>a)(?<x>b)");

fn main() {
    let _ = REGEX.is_match("a");
}
