pub const DFA: regex_dfa::Dfa = regex_dfa::dfa!("0+2", syntax = textbook, alphabet = "01");

fn main() {}
