fn main() {
    regex_dfa::dfa!("01", syntax = textbook, subpattern a = "0").matches("");
}
