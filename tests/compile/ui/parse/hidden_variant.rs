#[derive(regex_dfa::Parse)]
enum Item {
    #[pattern("(?<=#)([0-9]+)")]
    OnlyInSearches(u8),
    #[pattern("([a-z]+)")]
    Name(String),
    #[pattern("quit|exit")]
    Quit,
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
