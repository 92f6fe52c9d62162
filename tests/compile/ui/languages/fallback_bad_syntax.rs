pub const DFA: regex_dfa::Dfa = regex_dfa::dfa!("(a|b)*a(a|b{40}", fallback);

fn main() {}
