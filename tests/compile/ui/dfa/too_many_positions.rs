use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("((a{1000}){1000}){1000}");

fn main() {
    let _ = DFA.matches("a");
}
