//! Lexes strings that hold code that holds strings, with a mode for each.
//!
//! ```text
//! cargo run --example interpolation
//! cargo run --example interpolation -- template.txt
//! ```

#[path = "common/program.rs"]
mod program;

use std::io::Write;
use std::process::ExitCode;

use program::Failure;
use regex_dfa::Lexer;
use regex_dfa::lexer::LexErrorKind;

const SAMPLE: &str = r#"print("Dear ${title + " ${name}"}, you owe \$${ {total} }.")"#;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = r"\s+")]
enum Token<'s> {
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(&'s str),
    #[regex("[-+*/=.,;()]")]
    Symbol(&'s str),
    /// A plain brace pushes too, so that its partner does not end an interpolation.
    #[token("{", push = default)]
    #[token("${", mode = string, push = default)]
    OpenCode,
    #[token("}", pop)]
    CloseCode,
    #[token("\"", push = string)]
    OpenString,
    #[token("\"", mode = string, pop)]
    CloseString,
    #[regex(r#"[^"\\$]+|\$"#, mode = string)]
    Text(&'s str),
    #[regex(r#"\\["\\$]"#, |lex| lex.slice().chars().last(), mode = string)]
    #[token(r"\n", |_| '\n', mode = string)]
    Escape(char),
}

fn main() -> ExitCode {
    program::run(SAMPLE, outline)
}

/// Writes a token a line, indented by the depth of its mode.
fn outline(text: &str, out: &mut dyn Write) -> Result<(), Failure> {
    let mut lexer = Token::lexer(text);
    let mut depth = 0;
    while let Some(token) = lexer.next() {
        let fail = |message: &str| Failure::Syntax(lexer.location(), message.into());
        match token {
            Ok(Token::CloseCode) if depth == 0 => return Err(fail("this `}` closes nothing")),
            Ok(token) => writeln!(out, "{}{token:?}", "  ".repeat(depth.min(lexer.mode_depth())))?,
            Err(error) if error.kind() == LexErrorKind::TooDeep => {
                return Err(fail("more than 64 levels of nesting"));
            }
            Err(_) => return Err(fail(&format!("no token starts at this {:?}", lexer.slice()))),
        }
        depth = lexer.mode_depth();
    }
    if depth > 0 {
        return Err(Failure::Syntax(lexer.location(), "a string or `{` is still open at the end".into()));
    }
    Ok(())
}

#[test]
fn a_closing_brace_returns_to_the_string() {
    let mut out = Vec::new();
    outline(r#""${{a}} $}""#, &mut out).unwrap();
    let lines: Vec<_> = str::from_utf8(&out).unwrap().lines().collect();
    let expected = r#"OpenString|  OpenCode|    OpenCode|      Name("a")|    CloseCode|  CloseCode|  Text(" ")|  Text("$")|  Text("}")|CloseString"#;
    assert_eq!(lines.join("|"), expected);
}

#[test]
fn unbalanced_text_is_an_error() {
    for text in ["\"${a", "a}", &"{".repeat(65)] {
        assert!(matches!(outline(text, &mut Vec::new()), Err(Failure::Syntax(..))), "{text}");
    }
}
