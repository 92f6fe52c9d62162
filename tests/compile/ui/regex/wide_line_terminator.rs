fn main() {
    regex_dfa::regex!("a", line_terminator = 0xFF).is_match("");
}
