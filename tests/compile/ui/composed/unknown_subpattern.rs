fn main() {
    regex_dfa::regex!(concat!("a", "(?&digit)")).is_match("");
}
