regex_dfa::assert_equivalent!("(ε+1)(01)*(ε+1)", "(ε+1)(01)*(ε+0)", syntax = textbook);

fn main() {}
