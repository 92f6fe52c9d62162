#[derive(regex_dfa::Parse)]
#[pattern("(?<n>[a-z]+)")]
struct Item {
    #[pattern(width = length)]
    n: usize,
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
