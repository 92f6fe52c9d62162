fn main() {
    regex_dfa::dfa!(include_str!("/no/such/file.re")).matches("");
}
