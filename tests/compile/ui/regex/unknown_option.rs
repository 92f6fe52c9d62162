use regex_dfa::{Regex, regex};

const REGEX: Regex = regex!("a+", byte);

fn main() {
    let _ = REGEX.is_match("a");
}
