//! What a lexer is built from.

use alloc::vec::Vec;

use regex_syntax::hir::Hir;

use crate::construction::Haystack;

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
}
