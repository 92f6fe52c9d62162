fn main() {
    regex_dfa::regex!(concat!("^", concat!("a", "[9-0]"), "$")).is_match("");
}
