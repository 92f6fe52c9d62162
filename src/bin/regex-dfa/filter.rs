//! `match`: the lines that a pattern accepts.

use std::io::{self, Write};
use std::path::PathBuf;

use regex_dfa::dynamic::DynamicDfa;

use crate::answer::Answer;
use crate::arguments::{Notation, in_file, open};
use crate::failure::Failure;
use crate::input::Lines;

#[derive(clap::Args)]
pub struct Arguments {
    /// A regular expression for the whole line
    pattern: String,
    /// The text to read; `-` is standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// Explain each rejected line on standard error
    #[arg(long)]
    why: bool,
    #[command(flatten)]
    notation: Notation,
}

pub fn run(arguments: &Arguments, out: &mut impl Write) -> Result<Answer, Failure> {
    let Arguments { pattern, file, why, notation } = arguments;
    let mut builder = DynamicDfa::builder().pcre(notation.pcre);
    if notation.textbook {
        builder = builder.textbook(notation.alphabet.as_deref());
    }
    let dfa = builder.build(pattern)?;
    let mut lines = Lines::new(open(file)?);
    let mut answer = Answer::No;
    while let Some((number, line)) = lines.next_line().map_err(|error| in_file(file, error))? {
        if dfa.matches(line) {
            answer = Answer::Yes;
            writeln!(out, "{line}")?;
        } else if *why && let Err(mismatch) = dfa.check(line) {
            // Where both streams go to one place, they stay in the order of the input.
            out.flush()?;
            io::stderr().write_all(format!("line {number}: {mismatch}\n").as_bytes())?;
        }
        if lines.may_block() {
            out.flush()?;
        }
    }
    Ok(answer)
}
