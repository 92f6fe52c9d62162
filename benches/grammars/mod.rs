//! The grammars, each written once. The crate that includes this module defines `grammar!`, and
//! so chooses the derive.

mod assembly;
mod code;
mod config;
mod habits;
mod identifiers;
mod interface;
mod json;
mod open_comment;
mod operators;
mod quoted;
mod rewind;
mod rust;
mod schema;
mod sql;

use crate::{Item, Scanner};
pub use habits::{CLONING, COLLECTED, MORPHING, PEEKING};

#[inline(always)]
fn fold(checksum: usize, (kind, span): Item) -> usize {
    checksum.rotate_left(1).wrapping_add(kind.unwrap_or(usize::MAX) ^ (span.start << 8) ^ (span.end << 16))
}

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
                    checksum = fold(checksum, (token.ok().map($number), lexer.span()));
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
