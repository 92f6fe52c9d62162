#[derive(regex_dfa::Parse)]
#[pattern("(0+1)*", syntax = textbook)]
struct Item(String);

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
