fn main() {
    regex_dfa::regex_set!["a" "b"].is_match("");
}
