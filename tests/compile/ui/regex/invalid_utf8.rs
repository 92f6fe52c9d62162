use regex_dfa::{Regex, regex};

const REGEX: Regex = regex!(r"(?-u:\xFF)");

fn main() {
    let _ = REGEX.is_match("a");
}
