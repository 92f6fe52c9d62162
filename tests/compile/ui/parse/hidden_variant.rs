#[derive(regex_dfa::Parse)]
enum Item {
    #[pattern("([a-z]+)")]
    Name(String),
    #[pattern("quit|exit")]
    Quit,
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
