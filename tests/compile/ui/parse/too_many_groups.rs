#[derive(regex_dfa::Parse)]
#[pattern("([0-9]+)(px|em)")]
struct Item(u8);

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
