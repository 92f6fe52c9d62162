#[derive(regex_dfa::Parse)]
#[pattern("([a-z]+)")]
struct Item(&'static str);

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
