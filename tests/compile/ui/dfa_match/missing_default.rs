fn main() {
    let text = "a";
    let number = regex_dfa::dfa_match!(text {
        "" => 0,
        "(?s)[^b].*" => 1,
        "b" => 2,
    });
    assert_eq!(number + 1, 2_usize);
}
