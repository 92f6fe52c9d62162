//! Random formulas, each written as a `dfa!` call and as the same boolean expression in Rust.

use fastrand::Rng;

use crate::pattern::{Alphabet, random_pattern};

/// Loose patterns, so that intersections are often not empty.
const LOOSE: [&str; 8] =
    [".*a.*", "(?s).{2,}", "[a-c]*", ".*[0-9].*", r"\w+", "(?s)(..)*", "[^b]*", ".{0,70}"];

/// A slice expression of `formula!` calls; the including test defines that macro.
pub fn cases(rng: &mut Rng) -> String {
    let mut code = String::from("&[\n");
    for index in 0..60 {
        let (alphabet, options) =
            if index % 4 == 0 { (Alphabet::Bytes, "bytes") } else { (Alphabet::Unicode, "") };
        let mut patterns = Vec::new();
        let (formula, verdict) = draw(rng, alphabet, 3, &mut patterns);
        code += &format!("formula!({alphabet:?}, [{formula}, {options}], {patterns:?}, |m| {verdict}),\n");
    }
    code + "]\n"
}

fn draw(rng: &mut Rng, alphabet: Alphabet, depth: u32, patterns: &mut Vec<String>) -> (String, String) {
    if depth == 0 || (depth < 3 && rng.u8(..3) == 0) {
        patterns.push(if rng.bool() {
            random_pattern(rng, alphabet)
        } else {
            LOOSE[rng.usize(..LOOSE.len())].into()
        });
        return (format!("{:?}", patterns[patterns.len() - 1]), format!("m[{}]", patterns.len() - 1));
    }
    let (left, left_verdict) = draw(rng, alphabet, depth - 1, patterns);
    let Some((sign, rust)) = [("&", "&"), ("|", "|"), ("-", "& !")].get(rng.usize(..4)) else {
        return (format!("!{left}"), format!("!{left_verdict}"));
    };
    let (right, right_verdict) = draw(rng, alphabet, depth - 1, patterns);
    (format!("({left} {sign} {right})"), format!("({left_verdict} {rust} {right_verdict})"))
}
