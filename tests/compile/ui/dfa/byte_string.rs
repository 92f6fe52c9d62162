use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!(b"a+");

fn main() {
    let _ = DFA.matches("a");
}
