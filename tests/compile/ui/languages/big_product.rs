pub const DFA: regex_dfa::Dfa = regex_dfa::dfa!("(a{101})*" & "(a{103})*");

fn main() {}
