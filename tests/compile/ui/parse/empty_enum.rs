#[derive(regex_dfa::Parse)]
enum Item {}

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
