#[derive(regex_dfa::Parse)]
#[pattern(r"a\bb")]
struct Item;

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
