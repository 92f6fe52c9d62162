#[derive(regex_dfa::Parse)]
#[pattern("[a-z]+(?::(?<port>[0-9]+))?")]
struct Item {
    port: u16,
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
