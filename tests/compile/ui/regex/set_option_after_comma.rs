fn main() {
    regex_dfa::regex_set!["a", bytes].is_match(b"");
}
