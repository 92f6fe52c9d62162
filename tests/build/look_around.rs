//! Seeded patterns and rules with look-around as macro calls. The tests draw the same ones again.

use crate::around::seeded;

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
        let rules = seeded(seed, 4, true).into_iter().zip(0..);
        let variants: String = rules
            .map(|(rule, index)| {
                format!("#[regex({:?}, priority = {})] Rule{index}, ", rule.to_string(), 9 - index)
            })
            .collect();
        format!("lexer!({seed}, {}, {variants}),\n", ["char", "run", "attempt"][seed as usize % 3])
    };
    format!("&[\n{}]\n", (0..45).map(case).collect::<String>())
}
