//! Seeded patterns and rules with look-around as macro calls. The tests draw the same ones again.

use crate::around::{Extras, Tree, seeded};

/// A slice expression of seeds, each with its `dfa!` and its `regex!`.
pub fn patterns() -> String {
    let case = |seed| {
        let pattern = seeded(seed, 1, false)[0].to_string();
        format!("({seed}, regex_dfa::dfa!({pattern:?}), regex_dfa::regex!({pattern:?})),\n")
    };
    format!("&[\n{}]\n", (0..60).map(case).collect::<String>())
}

/// A slice expression of `lexer!` calls; the including test defines that macro.
pub fn lexers() -> String {
    let case = |seed: u64| {
        let variants = variants(seeded(seed, 4, true));
        format!("lexer!({seed}, {}, {variants}),\n", ["char", "run", "attempt"][seed as usize % 3])
    };
    format!("&[\n{}]\n", (0..45).map(case).collect::<String>())
}

/// The same, for three rules with atomic groups from each seed on.
pub fn atomic_lexers() -> String {
    let case = |seed: u64| {
        let rules = (seed..seed + 3).map(|seed| Tree::draw_with(seed, Extras::default(), true));
        format!("lexer!({seed}, {}),\n", variants(rules))
    };
    format!("&[\n{}]\n", (0..36).step_by(3).map(case).collect::<String>())
}

fn variants(rules: impl IntoIterator<Item = Tree>) -> String {
    let variant = |(rule, index): (Tree, u32)| {
        format!("#[regex({:?}, priority = {})] Rule{index}, ", rule.to_string(), 9 - index)
    };
    rules.into_iter().zip(0..).map(variant).collect()
}
