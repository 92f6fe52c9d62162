#[derive(regex_dfa::Parse)]
enum Item {
    #[pattern("a")]
    A,
    #[pattern(r"\xFF", bytes)]
    B,
}

fn main() {
    let _ = (Item::parse(b""), Item::find_iter(b"").count());
}
