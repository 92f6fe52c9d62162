use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("a+" bytes);

fn main() {
    let _ = DFA.matches("a");
}
