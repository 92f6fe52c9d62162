use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!(r"\p{Greeek}+");

fn main() {
    let _ = DFA.matches("a");
}
