//! `equiv`: whether two patterns accept the same strings.

use std::io::Write;

use regex_dfa::automata::Expression;

use crate::answer::Answer;
use crate::arguments::Notation;
use crate::failure::Failure;

#[derive(clap::Args)]
pub struct Arguments {
    /// A regular expression
    first: String,
    /// Another
    second: String,
    #[command(flatten)]
    notation: Notation,
}

pub fn run(arguments: &Arguments, out: &mut impl Write) -> Result<Answer, Failure> {
    let notation = Notation {
        alphabet: arguments.notation.alphabet.clone().or_else(|| shared_alphabet(arguments)),
        ..arguments.notation
    };
    let compile = |pattern: &str, which: &str| {
        let dfa = notation.parse(pattern).and_then(|expression| expression.minimal_dfa());
        dfa.map_err(|error| Failure::new(format!("in the {which} pattern: {error}")))
    };
    let (first, second) = (compile(&arguments.first, "first")?, compile(&arguments.second, "second")?);
    let Some(example) = first.counterexample(&second)? else {
        writeln!(out, "equivalent")?;
        return Ok(Answer::Yes);
    };
    let sides = if first.accepts(&example) { "first but not the second" } else { "second but not the first" };
    match writeln!(out, "not equivalent: {example:?} matches the {sides}").map_err(Failure::from) {
        Ok(()) | Err(Failure::ClosedPipe) => Ok(Answer::No),
        Err(failure) => Err(failure),
    }
}

/// The symbols of both patterns, so that `Σ` means the same in each.
fn shared_alphabet(Arguments { first, second, notation }: &Arguments) -> Option<String> {
    let both = format!("{first}+{second}");
    if !notation.textbook || !both.contains('Σ') {
        return None;
    }
    // A fault is reported later, for the pattern that has it.
    let symbols = Expression::textbook(&both, None).ok()?.alphabet();
    // Doubled, the symbols cannot be taken for a list with commas.
    Some(symbols.ranges().flatten().flat_map(|symbol| [symbol, symbol]).collect())
}
