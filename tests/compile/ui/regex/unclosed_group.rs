use regex_dfa::{Regex, regex};

const REGEX: Regex = regex!("(a+");

fn main() {
    let _ = REGEX.is_match("a");
}
