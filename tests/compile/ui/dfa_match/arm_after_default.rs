fn main() {
    let text = "a";
    let number = regex_dfa::dfa_match!(text {
        _ => 0,
        "a" => 1,
    });
    assert_eq!(number + 1, 2_usize);
}
