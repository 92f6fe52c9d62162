fn main() {
    let text = "a";
    let number = regex_dfa::dfa_match!(text {
        "a" if true => 1,
        _ => 0,
    });
    assert_eq!(number + 1, 2_usize);
}
