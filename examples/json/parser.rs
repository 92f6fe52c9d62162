//! A recursive-descent parser over the tokens.

use regex_dfa::Lexer;

use crate::program::Failure;
use crate::tokens::{Piece, Token};

/// The lexer's stack is constant, but the parser's grows with the nesting.
const MAX_DEPTH: usize = 256;

type Result<T> = std::result::Result<T, Failure>;

#[derive(Debug, PartialEq)]
pub enum Value<'s> {
    Null,
    Bool(bool),
    /// As written, since no machine type holds every JSON number.
    Number(&'s str),
    String(String),
    Array(Vec<Value<'s>>),
    Object(Vec<(String, Value<'s>)>),
}

pub fn parse(text: &str) -> Result<Value<'_>> {
    let mut parser = Parser { lexer: Token::lexer(text), token: None };
    parser.advance()?;
    let value = parser.value(0)?;
    if parser.token.is_some() {
        return Err(parser.expected("the end of the text"));
    }
    Ok(value)
}

struct Parser<'s> {
    lexer: Lexer<'s, Token<'s>>,
    /// The token that the lexer stands on; `None` at the end.
    token: Option<Token<'s>>,
}

impl<'s> Parser<'s> {
    fn value(&mut self, depth: usize) -> Result<Value<'s>> {
        let value = match self.token {
            Some(Token::Null) => Value::Null,
            Some(Token::Bool(value)) => Value::Bool(value),
            Some(Token::Number(digits)) => Value::Number(digits),
            Some(Token::String(quoted)) => Value::String(self.unescape(quoted)?),
            Some(Token::OpenBracket | Token::OpenBrace) if depth == MAX_DEPTH => {
                return Err(
                    self.error(0, format!("more than {MAX_DEPTH} levels of nesting; flatten the data"))
                );
            }
            Some(Token::OpenBracket) => {
                Value::Array(self.list(Token::CloseBracket, "`,` or `]`", |parser| parser.value(depth + 1))?)
            }
            Some(Token::OpenBrace) => {
                Value::Object(self.list(Token::CloseBrace, "`,` or `}`", |parser| parser.member(depth + 1))?)
            }
            _ => return Err(self.expected("a value")),
        };
        self.advance()?;
        Ok(value)
    }

    fn member(&mut self, depth: usize) -> Result<(String, Value<'s>)> {
        let Some(Token::String(quoted)) = self.token else {
            return Err(self.expected("a key in double quotes"));
        };
        let key = self.unescape(quoted)?;
        self.advance()?;
        self.take(Token::Colon, "`:`")?;
        Ok((key, self.value(depth)?))
    }

    /// Reads from an opening bracket up to `close`, and stops on it.
    fn list<T>(
        &mut self,
        close: Token<'s>,
        wanted: &str,
        item: impl Fn(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut items = Vec::new();
        self.advance()?;
        while self.token != Some(close) {
            if !items.is_empty() {
                self.take(Token::Comma, wanted)?;
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn unescape(&self, quoted: &str) -> Result<String> {
        // With its quotes, so that a leading U+FEFF is not taken for a byte-order mark.
        let mut text = String::new();
        for (piece, span) in Piece::lexer(quoted).spanned() {
            match piece {
                Ok(Piece::Plain(plain)) => text.push_str(plain),
                Ok(Piece::Escaped(character)) => text.push(character),
                Err(_) => {
                    let message = match &quoted[span.clone()] {
                        r"\" => r"unknown escape; write a backslash as `\\`".into(),
                        bad if bad.starts_with(r"\u") => format!("`{bad}` has half a surrogate pair"),
                        bad => format!("the control character {bad:?} must be escaped"),
                    };
                    return Err(self.error(span.start, message));
                }
            }
        }
        Ok(text[1..text.len() - 1].to_owned())
    }

    fn take(&mut self, token: Token<'s>, wanted: &str) -> Result<()> {
        if self.token == Some(token) { self.advance() } else { Err(self.expected(wanted)) }
    }

    fn advance(&mut self) -> Result<()> {
        self.token = self.lexer.next().transpose().map_err(|_| {
            let message = match self.lexer.slice() {
                "\"" => "this string is not closed on its line".into(),
                "'" | "“" | "”" => "strings take straight double quotes".into(),
                "/" | "#" => "JSON has no comments".into(),
                other => format!("no JSON token starts at this {other:?}"),
            };
            self.error(0, message)
        })?;
        Ok(())
    }

    fn expected(&self, wanted: &str) -> Failure {
        let found = match self.token {
            Some(Token::String(_)) => "a string".into(),
            Some(Token::Number(_)) => "a number".into(),
            Some(_) => format!("`{}`", self.lexer.slice()),
            None => "the end of the text".into(),
        };
        self.error(0, format!("expected {wanted}, found {found}"))
    }

    /// An error at `offset` bytes into the current token.
    fn error(&self, offset: usize, message: String) -> Failure {
        Failure::Syntax(self.lexer.location_at(self.lexer.span().start + offset), message)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_are_decoded() {
        let value = parse("\u{FEFF}[\"\u{FEFF}\\u00e9\\ud83d\\ude42\\n\\\"\", -1e3]").unwrap();
        assert_eq!(value, Value::Array(vec![Value::String("\u{FEFF}é🙂\n\"".into()), Value::Number("-1e3")]));
    }

    #[test]
    fn errors_have_a_line_and_a_column() {
        for (text, expected) in [
            ("", "1:1 expected a value, found the end"),
            ("[1,\r\n 2,]", "2:4 expected a value, found `]`"),
            ("[1,\n", "2:1 expected a value, found the end"),
            ("\u{FEFF}{\"é\" 1}", "1:6 expected `:`"),
            (r#""a\q""#, "1:3 unknown escape"),
            (r#""\ud83d""#, r"1:2 `\ud83d` has half"),
            ("[\"a\n\"]", "1:2 this string is not closed"),
            ("1 2", "1:3 expected the end"),
            (&"[".repeat(100_000), "1:257 more than 256 levels"),
        ] {
            let Err(Failure::Syntax(at, message)) = parse(text) else { panic!("no error {expected}") };
            let error = format!("{}:{} {message}", at.line, at.column);
            assert!(error.starts_with(expected), "{error} is not {expected}");
        }
    }
}
