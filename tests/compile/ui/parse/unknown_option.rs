#[derive(regex_dfa::Parse)]
#[pattern("a", byte)]
struct Item;

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
