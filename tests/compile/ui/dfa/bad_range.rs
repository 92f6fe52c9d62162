use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("[z-a]+");

fn main() {
    let _ = DFA.matches("a");
}
