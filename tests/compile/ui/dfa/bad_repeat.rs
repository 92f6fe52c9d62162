use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("a{5,2}");

fn main() {
    let _ = DFA.matches("a");
}
