fn main() {
    regex_dfa::regex!(format!("a")).is_match("");
}
