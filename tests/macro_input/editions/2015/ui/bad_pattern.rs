extern crate regex_dfa;

const DFA: regex_dfa::Dfa = regex_dfa::dfa!("(a|b*abb");

fn main() {
    let _ = DFA.matches("a");
}
