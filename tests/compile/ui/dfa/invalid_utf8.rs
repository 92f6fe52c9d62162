use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!(r"(?-u)\xFF");

fn main() {
    let _ = DFA.matches("a");
}
