fn main() {
    regex_dfa::regex_set!["a", "(b", "c"].is_match("");
}
