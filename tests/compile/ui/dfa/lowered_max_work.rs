use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!("(a|b)*a(a|b){8}", max_work = 100);

fn main() {
    let _ = DFA.matches("a");
}
