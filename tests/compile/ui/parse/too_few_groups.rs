#[derive(regex_dfa::Parse)]
#[pattern("([0-9]+),[0-9]+")]
struct Item(u8, i8);

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
