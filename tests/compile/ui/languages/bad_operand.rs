pub const DFA: regex_dfa::Dfa = regex_dfa::dfa!("a" & !"b(");

fn main() {}
