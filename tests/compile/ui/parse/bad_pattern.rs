#[derive(regex_dfa::Parse)]
#[pattern("([0-9]+", bytes)]
struct Item(u8);

fn main() {
    let _ = (Item::parse(b""), Item::find_iter(b"").count());
}
