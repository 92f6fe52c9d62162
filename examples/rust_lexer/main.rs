//! Lists the tokens of a Rust file.
//!
//! ```text
//! cargo run --example rust_lexer
//! cargo run --example rust_lexer -- src/lib.rs
//! ```

#[path = "../common/program.rs"]
mod program;
mod tokens;

use std::io::Write;
use std::process::ExitCode;

use program::Failure;
use regex_dfa::lexer::LexErrorKind;
use tokens::Token;

const SAMPLE: &str = r###"/* Comments /* nest */ in Rust. */
fn größe<'a>(text: &'a str) -> f64 {
    for _ in 0..2 { assert!(text != r##"a "# inside"##, "{}", '\''); }
    1.5e3 // the end
}"###;

fn main() -> ExitCode {
    program::run(SAMPLE, list)
}

fn list(text: &str, out: &mut dyn Write) -> Result<(), Failure> {
    let mut lexer = Token::lexer(text);
    while let Some(token) = lexer.next() {
        let (at, slice) = (lexer.location(), lexer.slice());
        let token = token.map_err(|error| match error.kind() {
            LexErrorKind::Rejected => {
                Failure::Syntax(at, "this comment or raw string is never closed".into())
            }
            _ => Failure::Syntax(at, format!("no complete token starts at this {slice:?}")),
        })?;
        writeln!(out, "{:>4}:{:<3} {:<12} {slice:?}", at.line, at.column, format!("{token:?}"))?;
    }
    Ok(())
}
