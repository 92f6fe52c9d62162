fn main() {
    regex_dfa::regex!("(?<=a.{40})b").is_match("");
}
