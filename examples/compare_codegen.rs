//! Prints the code that each style generates for one pattern, and compares the styles.
//!
//! ```text
//! cargo run --example compare_codegen
//! ```
//!
//! For a pattern of your own, give `inspect_dfa!` the arguments that you give `dfa!`.

use std::io::{self, Write};

use regex_dfa::{Expansion, inspect_dfa};

macro_rules! in_each_style {
    ($pattern:literal) => {
        const PATTERN: &str = $pattern;
        const STYLES: [(&str, Expansion); 3] = [
    ("match", inspect_dfa!($pattern, style = match)),
            ("table", inspect_dfa!($pattern, style = table)),
            ("auto", inspect_dfa!($pattern)),
        ];
    };
}

in_each_style!("(a|b)*abb");

fn main() -> io::Result<()> {
    match compare(&mut io::stdout().lock()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

fn compare(out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "style  states  table bytes  lines  plan")?;
    for (style, expansion) in &STYLES {
        writeln!(
            out,
            "{style:<5}  {:>6}  {:>11}  {:>5}  {}",
            expansion.state_count(),
            expansion.table_bytes(),
            expansion.code().lines().count(),
            expansion.plan(),
        )?;
    }
    for (style, expansion) in &STYLES {
        writeln!(out, "\n// dfa!({PATTERN:?}, style = {style})")?;
        writeln!(out, "{}", expansion.code().trim_end())?;
    }
    Ok(())
}
