use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("a+", style = match, style = table);

fn main() {
    let _ = DFA.matches("a");
}
