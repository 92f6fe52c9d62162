regex_dfa::assert_subset!("a");

fn main() {}
