//! Checks constants while the program compiles: a bad one is a build error.
//!
//! ```text
//! cargo run --example const_check
//! ```

use regex_dfa::{Dfa, dfa};

const HEX_COLOUR: Dfa = dfa!("#([0-9a-fA-F]{3}){1,2}");

/// Text that is known to be a colour.
struct Colour(&'static str);

impl Colour {
    const fn new(text: &'static str) -> Self {
        assert!(HEX_COLOUR.const_matches(text), "expected #rgb or #rrggbb");
        Self(text)
    }
}

// Drop a digit from either colour, and the example no longer builds.
const THEME: [Colour; 2] = [Colour::new("#1e90ff"), Colour::new("#FFF")];

const _: () = assert!(!HEX_COLOUR.const_matches("#1e90f"));

fn main() {
    for Colour(text) in THEME {
        println!("{text} was checked at compile time");
    }
    // The same value serves at run time.
    if let Err(mismatch) = HEX_COLOUR.check("#1e90fg") {
        println!("#1e90fg is rejected at run time: {mismatch}");
    }
}
