pub const DFA: regex_dfa::Dfa = regex_dfa::dfa!("a+" - "a", fallback);

fn main() {}
