regex_dfa::assert_equivalent!(".", r"[\x00-\x7F&&[^\n]]", bytes);

fn main() {}
