use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("日本語💩[9-0]");

fn main() {
    let _ = DFA.matches("a");
}
