extern crate regex_dfa;

#[derive(regex_dfa::Parse)]
#[pattern("(?:([0-9]+),)*")]
struct List(Vec<u8>);

fn main() {
    let _ = List::parse("1,");
}
