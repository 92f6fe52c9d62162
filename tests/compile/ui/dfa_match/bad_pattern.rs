fn main() {
    let text = "a";
    let number = regex_dfa::dfa_match!(text {
        "(?<id>[0-9]+" => id.len(),
        _ => 0,
    });
    assert_eq!(number + 1, 2_usize);
}
