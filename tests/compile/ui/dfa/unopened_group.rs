use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("a|b)c");

fn main() {
    let _ = DFA.matches("a");
}
