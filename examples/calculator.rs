//! Evaluates arithmetic, with tokens that hold values and a peek by `Clone`.
//!
//! ```text
//! cargo run --example calculator
//! cargo run --example calculator -- '2 * (3 + 4) ^ 2'
//! ```

use std::io::{self, Write};
use std::process::ExitCode;

use regex_dfa::Lexer;

const SAMPLES: [&str; 3] = ["1 + 2 * 3", "-2 ^ 2 + (1.5e1 - 3) / 4", "2 * PI"];
const MAX_DEPTH: usize = 200;

#[derive(Lexer, Clone, Copy, PartialEq)]
#[lexer(skip = r"\s+")]
enum Token {
    #[regex(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?", |lex| lex.slice().parse::<f64>().ok())]
    #[token("pi", |_| std::f64::consts::PI, ignore_case)]
    Number(f64),
    #[token("+")]
    Plus,
    #[regex("[-−]")]
    Minus,
    #[regex("[*×]")]
    Times,
    #[regex("[/÷]")]
    Divide,
    #[token("^")]
    Power,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
}

/// How tightly an operator holds its operands, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Nothing,
    Sum,
    Product,
    Power,
}

fn evaluate(text: &str) -> Result<f64, String> {
    let mut lexer = Token::lexer(text);
    let value = expression(&mut lexer, Binding::Nothing, 0)?;
    match lexer.next() {
        None => Ok(value),
        Some(_) => Err(expected(&lexer, "an operator")),
    }
}

/// Precedence climbing: takes the operators that bind tighter than `outer`.
fn expression(lexer: &mut Lexer<Token>, outer: Binding, depth: usize) -> Result<f64, String> {
    let mut value = operand(lexer, depth)?;
    while value.is_finite() {
        let (binding, right, apply): (_, _, fn(f64, f64) -> f64) = match lexer.clone().next() {
            Some(Ok(Token::Plus)) => (Binding::Sum, Binding::Sum, |a, b| a + b),
            Some(Ok(Token::Minus)) => (Binding::Sum, Binding::Sum, |a, b| a - b),
            Some(Ok(Token::Times)) => (Binding::Product, Binding::Product, |a, b| a * b),
            Some(Ok(Token::Divide)) => (Binding::Product, Binding::Product, |a, b| a / b),
            // The right side takes further powers, so they group to the right.
            Some(Ok(Token::Power)) => (Binding::Power, Binding::Product, f64::powf),
            _ => return Ok(value),
        };
        if binding <= outer {
            return Ok(value);
        }
        lexer.next();
        value = apply(value, expression(lexer, right, depth + 1)?);
    }
    Err(error(lexer, "no finite result: a division by zero, an overflow or a root of a negative number"))
}

fn operand(lexer: &mut Lexer<Token>, depth: usize) -> Result<f64, String> {
    match lexer.next() {
        _ if depth > MAX_DEPTH => Err(error(lexer, &format!("more than {MAX_DEPTH} levels of nesting"))),
        Some(Ok(Token::Number(value))) => Ok(value),
        Some(Ok(Token::Minus)) => Ok(-expression(lexer, Binding::Product, depth + 1)?),
        Some(Ok(Token::Open)) => {
            let value = expression(lexer, Binding::Nothing, depth + 1)?;
            match lexer.next() {
                Some(Ok(Token::Close)) => Ok(value),
                _ => Err(expected(lexer, "an operator or `)`")),
            }
        }
        _ => Err(expected(lexer, "a number or `(`")),
    }
}

fn expected(lexer: &Lexer<Token>, wanted: &str) -> String {
    match lexer.slice() {
        "" => error(lexer, &format!("expected {wanted}, found the end")),
        found => error(lexer, &format!("expected {wanted}, found {found:?}")),
    }
}

fn error(lexer: &Lexer<Token>, message: &str) -> String {
    format!("column {}: {message}", lexer.location().column)
}

fn main() -> ExitCode {
    let words: Vec<_> = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let given = words.join(" ");
    let texts = if words.is_empty() { SAMPLES.to_vec() } else { vec![given.as_str()] };
    for text in texts {
        let written = evaluate(text)
            .and_then(|value| writeln!(io::stdout(), "{text} = {value}").map_err(|error| error.to_string()));
        if let Err(error) = written {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[test]
fn operators_bind_as_in_mathematics() {
    for (text, value) in [("1+2*3", 7.0), ("8-2-1", 5.0), ("2^3^2", 512.0), ("-2^2", -4.0), ("(1+1)^-1", 0.5)]
    {
        assert_eq!(evaluate(text), Ok(value), "{text}");
    }
}

#[test]
fn errors_name_their_column() {
    for (text, column) in [("1 +", 4), ("2 × $", 5), ("(1 2", 4), ("1/0", 3), (&"(".repeat(9999), 202)] {
        let error = evaluate(text).unwrap_err();
        assert!(error.starts_with(&format!("column {column}:")), "{error}");
    }
}
