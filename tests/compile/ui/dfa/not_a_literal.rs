use regex_dfa::{Dfa, dfa};

pub const PATTERN: &str = "a+";
const DFA: Dfa = dfa!(PATTERN);

fn main() {
    let _ = DFA.matches("a");
}
