fn main() {
    regex_dfa::regex!("(?&a)", subpattern a = "a", subpattern a = "b").is_match("");
}
