use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("a+", max_states = "many");

fn main() {
    let _ = DFA.matches("a");
}
