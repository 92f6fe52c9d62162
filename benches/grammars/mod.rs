//! The grammars, each written once. The crate that includes this module defines `grammar!`, and
//! so chooses the derive.

mod assembly;
mod config;
mod identifiers;
mod interface;
mod json;
mod open_comment;
mod operators;
mod rewind;
mod rust;
mod schema;
mod sql;

use crate::Scanner;

macro_rules! scanner {
    ($grammar:ident) => {
        scanner!($grammar, |token| token as usize)
    };
    ($grammar:ident, $number:expr) => {
        Scanner {
            items: |source| {
                let tokens = $grammar::lexer(source).spanned();
                tokens.map(|(token, span)| (token.ok().map($number), span)).collect()
            },
            checksum: |source| {
                let mut lexer = $grammar::lexer(source);
                let mut checksum = 0_usize;
                while let Some(token) = lexer.next() {
                    let kind = token.map_or(usize::MAX, $number);
                    let span = lexer.span();
                    let item = kind ^ (span.start << 8) ^ (span.end << 16);
                    checksum = checksum.rotate_left(1).wrapping_add(item);
                }
                checksum
            },
        }
    };
}

pub const ASSEMBLY: Scanner = scanner!(assembly, assembly::number);
pub const CONFIG: Scanner = scanner!(config);
pub const INTERFACE: Scanner = scanner!(interface);
pub const SCHEMA: Scanner = scanner!(schema);
pub const IDENTIFIERS: Scanner = scanner!(identifiers);
pub const JSON: Scanner = scanner!(json);
pub const OPEN_COMMENT: Scanner = scanner!(open_comment);
pub const OPERATORS: Scanner = scanner!(operators);
pub const REWIND: Scanner = scanner!(rewind);
pub const RUST: Scanner = scanner!(rust);
pub const SQL: Scanner = scanner!(sql);
