#[derive(regex_dfa::Parse)]
#[pattern("(?<port>[0-9]+)")]
struct Item {
    prot: u16,
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
