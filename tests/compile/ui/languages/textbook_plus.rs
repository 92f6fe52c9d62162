pub const DFA: regex_dfa::Dfa = regex_dfa::dfa!("(01)+", syntax = textbook);

fn main() {}
