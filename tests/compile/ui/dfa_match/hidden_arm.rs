fn main() {
    let text = "a";
    let number = regex_dfa::dfa_match!(text {
        "/users/(?<id>[a-z]+)" => id.len(),
        "/users/me" => 0,
        _ => 1,
    });
    assert_eq!(number + 1, 2_usize);
}
