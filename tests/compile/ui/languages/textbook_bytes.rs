pub const DFA: regex_dfa::Dfa = regex_dfa::dfa!("a", syntax = textbook, bytes);

fn main() {}
