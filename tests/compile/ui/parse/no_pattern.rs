#[derive(regex_dfa::Parse)]
#[pattern(bytes)]
struct Item(u8);

fn main() {
    let _ = (Item::parse(b""), Item::find_iter(b"").count());
}
