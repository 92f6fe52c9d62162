//! Seeded texts for the grammars with real lexers' habits. Each fills in the shapes of lines.

use crate::harness::random::Random;
use crate::inputs::{LOWER, fill, name, pick_word};

/// In a shape, `N` is a name, `D` a name with dashes, `C` a capitalised name, `T` a type, `I` an
/// integer, `H` a hexadecimal one, `R` a register, `M` an instruction, and `P` some prose.
fn document(shapes: &[&str]) -> String {
    let part = |random: &mut Random, symbol| match symbol {
        'N' => name(random),
        'D' => random.joined(1..=3, "-", |random| random.word(LOWER, 2..=8)),
        'C' => random.joined(1..=3, "", |random| {
            random.word(LOWER, 1..=1).to_uppercase() + &random.word(LOWER, 2..=7)
        }),
        'T' => pick_word(random, "string u32 list<string> list<u32>").into(),
        'I' => random.number(0..=9999).to_string(),
        'H' => format!("{:#x}", random.number(0..=0xFF_FFFF)),
        'R' => format!("r{}", random.number(0..=15)),
        'M' => pick_word(random, "mov mov add sub cmp and ldr str rol").into(),
        'P' => random.joined(2..=12, " ", |random| random.word(LOWER, 1..=8)),
        other => other.to_string(),
    };
    fill(|random| random.pick(shapes).chars().map(|symbol| part(random, symbol)).collect::<String>() + "\n")
}

pub fn config() -> String {
    document(&[
        "N = \"N\"",
        "N = \"P\"",
        "D = I",
        "N = I.I",
        "N = yes",
        "D = no",
        "\n[N.N]",
        "# P",
        "N = 2026-03-14",
        "N = { N = \"I.I\", D = [\"N\", \"N\"] }",
        "N.* = [I, I, I]",
    ])
}

pub fn schema() -> String {
    document(&[
        "  N: C!",
        "  N: [C!]",
        "  N(N: C = I, N: C): C",
        "  optional N: C @N(N: \"P\")",
        "}\n\nrecord C extends C {",
        "}\n\nchoice C {",
        "  \"\"\"\n  P\n  \"\"\"\n  N: C",
        "  \"P\\n\"\n  N: C = true",
        "  # P",
    ])
}

pub fn interface() -> String {
    document(&[
        "    D: function(D: T, D: D) -> T;",
        "    D: function() -> D;",
        "    type D = T;",
        "    // P",
        "    import D:D@0.I.0;",
        "    export D:D;",
        "}\n\nmodule D {",
        "        D: D,",
    ])
}

pub fn assembly() -> String {
    document(&[
        "    M R, R, R",
        "    M R, I",
        "    M R, [R + H]",
        "    M R, N ; P",
        "N:",
        "    b.ne N",
        "    .word H, H",
    ])
}

/// Lines of 30 to 60 bytes, for a lexer each.
pub fn short_lines(text: &str) -> String {
    text.lines().filter(|line| (30..=60).contains(&line.len())).flat_map(|line| [line, "\n"]).collect()
}
