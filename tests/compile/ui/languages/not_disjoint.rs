regex_dfa::assert_disjoint!("/users/[^/]+", "/.+/new");

fn main() {}
