use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("(a|b)*a(a|b){40}");

fn main() {
    let _ = DFA.matches("a");
}
