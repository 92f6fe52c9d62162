use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("a+", style = tabel);

fn main() {
    let _ = DFA.matches("a");
}
