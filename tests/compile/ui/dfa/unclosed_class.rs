use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("id-[0-9");

fn main() {
    let _ = DFA.matches("a");
}
