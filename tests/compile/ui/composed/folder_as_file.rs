fn main() {
    regex_dfa::dfa!(include_str!("/")).matches("");
}
