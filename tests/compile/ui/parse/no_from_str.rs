#[derive(regex_dfa::Parse)]
#[pattern("(?<colour>[a-z]+)?")]
struct Item {
    colour: Option<Colour>,
}

struct Colour;

fn main() {
    let _ = (Item::parse(""), Item::find_iter("").count());
}
