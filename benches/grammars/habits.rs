//! The ways in which published parsers drive a lexer, beside a plain loop.

use super::{code, quoted, sql};
use crate::{Item, Scanner};

/// The scanner for a function that hands each item of a source to a closure.
macro_rules! driven_by {
    ($drive:ident) => {
        Scanner {
            items: |source| {
                let mut items = Vec::new();
                $drive(source, |item| items.push(item));
                items
            },
            checksum: |source| {
                let mut checksum = 0;
                $drive(source, |item| checksum = super::fold(checksum, item));
                checksum
            },
        }
    };
}

pub const COLLECTED: Scanner = driven_by!(collected);
pub const CLONING: Scanner = driven_by!(cloning);
pub const PEEKING: Scanner = driven_by!(peeking);
pub const MORPHING: Scanner = driven_by!(morphing);

/// Keeps all tokens in a `Vec` before it looks at any.
fn collected(source: &str, mut take: impl FnMut(Item)) {
    let (mut lexer, mut tokens) = (sql::lexer(source), Vec::new());
    while let Some(token) = lexer.next() {
        tokens.push((token, lexer.span()));
    }
    for (token, span) in std::hint::black_box(tokens) {
        take((token.ok().map(|token| token as usize), span));
    }
}

/// A token's kind, or one of its own if it is followed by `(`.
fn kind(token: sql::Token, is_call: bool) -> usize {
    token as usize * 2 + usize::from(is_call)
}

/// Looks ahead after each token, with a clone.
fn cloning(source: &str, mut take: impl FnMut(Item)) {
    let mut lexer = sql::lexer(source);
    while let Some(token) = lexer.next() {
        let is_call = matches!(lexer.clone().next(), Some(Ok(sql::Token::OpenParen)));
        take((token.ok().map(|token| kind(token, is_call)), lexer.span()));
    }
}

/// Looks ahead after each token, with one scan for each.
fn peeking(source: &str, mut take: impl FnMut(Item)) {
    let mut lexer = with_peek!(sql::lexer(source));
    while let Some((token, span)) = lexer.next() {
        let is_call = matches!(peek!(lexer), Some(Ok(sql::Token::OpenParen)));
        take((token.ok().map(|token| kind(token, is_call)), span));
    }
}

/// Hands the inside of each string to another lexer.
fn morphing(source: &str, mut take: impl FnMut(Item)) {
    let mut outer = code::lexer(source);
    while let Some(token) = outer.next() {
        let opens = matches!(token, Ok(code::Token::Quote));
        take((token.ok().map(|token| token as usize), outer.span()));
        if opens {
            let mut inner = outer.morph::<quoted::Token>();
            while let Some(token) = inner.next() {
                let closes = matches!(token, Ok(quoted::Token::Quote));
                take((token.ok().map(|token| token as usize), inner.span()));
                if closes {
                    break;
                }
            }
            outer = inner.morph();
        }
    }
}
