use regex_dfa::{Dfa, dfa};

const PATTERN: Dfa = dfa!("a(?=(b|c))");

fn main() {
    PATTERN.matches("");
}
