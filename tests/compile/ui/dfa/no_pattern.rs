use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!();

fn main() {
    let _ = DFA.matches("a");
}
