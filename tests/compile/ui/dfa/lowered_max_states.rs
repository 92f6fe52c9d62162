use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("(a|b)*abb", max_states = 2);

fn main() {
    let _ = DFA.matches("a");
}
