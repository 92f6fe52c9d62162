#[derive(regex_dfa::Parse)]
enum Item {
    #[pattern("a")]
    A,
    B,
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
