#[derive(regex_dfa::Parse)]
#[pattern("x[a&&b]")]
struct Item;

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
