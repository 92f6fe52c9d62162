regex_dfa::assert_subset!(r"\d+", "[0-9]+");

fn main() {}
