#[derive(regex_dfa::Parse)]
#[pattern("(?<n>[a-z]+)")]
struct Item {
    #[pattern(with = length)]
    n: usize,
}

fn length(text: &str) -> usize {
    text.len()
}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
