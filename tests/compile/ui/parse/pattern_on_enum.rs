#[derive(regex_dfa::Parse)]
#[pattern("a")]
enum Item {
    A,
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
