//! The tokens of JSON, and the pieces of its strings.

use regex_dfa::Lexer;

#[derive(Lexer, Clone, Copy, PartialEq)]
#[lexer(skip = r"[ \t\r\n]+")]
pub enum Token<'s> {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("null")]
    Null,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number(&'s str),
    /// Any escape passes here, so that [`Piece`] can point at a bad one.
    #[regex(r#""([^"\\\n]|\\.)*""#)]
    String(&'s str),
}

#[derive(Lexer)]
#[lexer(subpattern unit = r"\\u[0-9a-fA-F]{4}")]
pub enum Piece<'s> {
    #[regex(r"[^\\\x00-\x1F]+")]
    Plain(&'s str),
    #[regex(r#"\\["\\/]"#, |lex| lex.slice().chars().last())]
    #[token(r"\b", |_| '\u{8}')]
    #[token(r"\f", |_| '\u{C}')]
    #[token(r"\n", |_| '\n')]
    #[token(r"\r", |_| '\r')]
    #[token(r"\t", |_| '\t')]
    #[regex(r"(?&unit)|\\u[dD][89abAB][0-9a-fA-F]{2}(?&unit)", |lex| from_utf16(lex.slice()))]
    Escaped(char),
}

/// The character that one `\uXXXX`, or a surrogate pair of them, stands for.
fn from_utf16(escapes: &str) -> Option<char> {
    let units = escapes.split(r"\u").filter_map(|digits| u16::from_str_radix(digits, 16).ok());
    char::decode_utf16(units).next()?.ok()
}
