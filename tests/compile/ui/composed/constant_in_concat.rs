fn main() {
    regex_dfa::regex!(concat!("^", DIGITS)).is_match("");
}
