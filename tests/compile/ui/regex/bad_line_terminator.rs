fn main() {
    regex_dfa::regex!("a", line_terminator = "\r\n").is_match("");
}
