use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!(r"(a+)b\1");

fn main() {
    let _ = DFA.matches("a");
}
