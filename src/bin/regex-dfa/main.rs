//! The `regex-dfa` command: shows, compares and runs the automata of regular expressions.

mod answer;
mod arguments;
mod columns;
mod draw;
mod equiv;
mod explain;
mod failure;
mod filter;
mod input;
mod svg;
mod tables;
mod to_regex;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use answer::Answer;
use failure::Failure;

/// Shows, compares and runs the automata of regular expressions.
///
/// A pattern always describes the whole input. Put `--` before one that starts with a dash.
#[derive(Parser)]
#[command(name = "regex-dfa", version)]
enum Command {
    /// Show each step from a pattern to its minimal DFA
    Explain(explain::Arguments),
    /// Draw a syntax tree or an automaton as DOT, Mermaid or SVG
    Draw(draw::Arguments),
    /// Compare two patterns: exit 0 if they are equivalent, 1 with a counterexample if not
    Equiv(equiv::Arguments),
    /// Turn an automaton, or a pattern's minimal DFA, into an expression
    ToRegex(to_regex::Arguments),
    /// Print the lines that a pattern accepts: exit 0 if there are any, 1 if not
    Match(filter::Arguments),
}

fn main() -> ExitCode {
    let command = Command::parse();
    let mut out = BufWriter::new(io::stdout().lock());
    let answer = run(&command, &mut out);
    let answer = match out.flush().map_err(Failure::from) {
        Ok(()) | Err(Failure::ClosedPipe) => answer,
        Err(failure) => answer.and(Err(failure)),
    };
    match answer {
        Ok(Answer::Yes) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::FAILURE,
        Err(Failure::Message(message)) => {
            // With standard error gone too, the exit code is all that is left.
            let _ = writeln!(io::stderr(), "error: {message}");
            ExitCode::from(2)
        }
    }
}

fn run(command: &Command, out: &mut impl Write) -> Result<Answer, Failure> {
    match command {
        Command::Explain(arguments) => explain::run(arguments, out).map(|()| Answer::Yes),
        Command::Draw(arguments) => draw::run(arguments, out).map(|()| Answer::Yes),
        Command::Equiv(arguments) => equiv::run(arguments, out),
        Command::ToRegex(arguments) => to_regex::run(arguments, out).map(|()| Answer::Yes),
        Command::Match(arguments) => filter::run(arguments, out),
    }
}
