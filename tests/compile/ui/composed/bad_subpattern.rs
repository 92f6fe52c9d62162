fn main() {
    regex_dfa::dfa!("(?&a)", subpattern a = "a)(b").matches("");
}
