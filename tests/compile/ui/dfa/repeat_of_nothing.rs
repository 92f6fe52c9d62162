use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("*a");

fn main() {
    let _ = DFA.matches("a");
}
