#[derive(regex_dfa::Parse)]
#[pattern(concat!("(?<x>[0-9]+),", "(?<y>[0-9]+)"))]
struct Item {
    x: u8,
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
