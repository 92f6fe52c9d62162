use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("a+", max_state = 10);

fn main() {
    let _ = DFA.matches("a");
}
