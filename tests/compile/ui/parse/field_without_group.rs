#[derive(regex_dfa::Parse)]
#[pattern("(?<x>[0-9]+),[0-9]+")]
struct Item {
    x: u8,
    y: u8,
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
