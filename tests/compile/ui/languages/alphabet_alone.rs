pub const DFA: regex_dfa::Dfa = regex_dfa::dfa!("a", alphabet = "ab");

fn main() {}
