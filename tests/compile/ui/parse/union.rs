#[derive(regex_dfa::Parse)]
#[pattern("(?<n>[0-9])")]
union Item {
    n: u8,
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
