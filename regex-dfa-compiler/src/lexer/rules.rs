//! What a lexer is built from.

use alloc::vec::Vec;

use regex_dfa_tables::lexer::Unmatched;
use regex_syntax::hir::{Hir, HirKind};

use crate::construction::{Haystack, operator};

/// The number of a mode; 0 is the default one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ModeId(pub u8);

/// What happens when a rule wins, from 1 up. Rules that do the same share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ActionId(pub u32);

/// One `#[token]`, `#[regex]` or `skip`.
#[derive(Clone, Debug)]
pub struct Rule {
    /// What it matches.
    pub pattern: Hir,
    /// The higher wins among matches of one length.
    pub priority: i32,
    /// The modes that it is in, sorted.
    pub modes: Vec<ModeId>,
    /// What it does.
    pub action: ActionId,
}

/// A whole lexer.
#[derive(Clone, Debug)]
pub struct Rules {
    /// The rules.
    pub list: Vec<Rule>,
    /// What they are matched against.
    pub input: Haystack,
    /// The number of modes.
    pub modes: usize,
    /// The action that only skips. Those below it only make a token.
    pub skip: ActionId,
    /// What an error covers.
    pub unmatched: Unmatched,
    /// Whether a leading byte-order mark that no rule matches is passed over.
    pub skips_mark: bool,
    /// Whether a rule that never wins is no mistake.
    pub allows_hidden: bool,
}

/// The fewest characters in a match of `pattern`, with each byte of invalid UTF-8 as one.
#[must_use]
pub fn fewest_characters(pattern: &Hir) -> usize {
    let parts = pattern.kind().subs().iter().map(fewest_characters);
    match pattern.kind() {
        HirKind::Literal(bytes) => {
            str::from_utf8(&bytes.0).map_or(bytes.0.len(), |text| text.chars().count())
        }
        HirKind::Class(_) => 1,
        HirKind::Capture(_) if operator(pattern).is_some() => 0,
        HirKind::Alternation(_) => parts.min().unwrap_or(0),
        HirKind::Repetition(repeat) => parts.sum::<usize>().saturating_mul(repeat.min as usize),
        _ => parts.fold(0, usize::saturating_add),
    }
}
