//! The grammars, each written once. The crate that includes this module defines `grammar!`, and
//! so chooses the derive.

mod identifiers;
mod json;
mod open_comment;
mod operators;
mod rewind;
mod rust;
mod sql;

use crate::Scanner;

macro_rules! scanner {
    ($grammar:ident) => {
        Scanner {
            items: |source| {
                let tokens = $grammar::lexer(source).spanned();
                tokens.map(|(token, span)| (token.ok().map(|token| token as usize), span)).collect()
            },
            checksum: |source| {
                let mut lexer = $grammar::lexer(source);
                let mut checksum = 0_usize;
                while let Some(token) = lexer.next() {
                    let kind = token.map_or(usize::MAX, |token| token as usize);
                    let span = lexer.span();
                    let item = kind ^ (span.start << 8) ^ (span.end << 16);
                    checksum = checksum.rotate_left(1).wrapping_add(item);
                }
                checksum
            },
        }
    };
}

pub const IDENTIFIERS: Scanner = scanner!(identifiers);
pub const JSON: Scanner = scanner!(json);
pub const OPEN_COMMENT: Scanner = scanner!(open_comment);
pub const OPERATORS: Scanner = scanner!(operators);
pub const REWIND: Scanner = scanner!(rewind);
pub const RUST: Scanner = scanner!(rust);
pub const SQL: Scanner = scanner!(sql);
