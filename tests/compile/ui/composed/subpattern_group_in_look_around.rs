fn main() {
    regex_dfa::regex!("(?=(?&a))", subpattern a = "(a)").is_match("");
}
