//! What the rest of a pattern can start with, in bytes. Steps leave out the choices that this rules out.

use regex_dfa_tables::context::Kind;
use regex_dfa_tables::utf8;

use crate::bytes::Bytes;
use crate::construction::{Expr, Haystack, SymbolSet, Symbols};

/// A class as bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Members {
    pub bytes: Bytes,
    /// Whether other characters than ASCII may be members too.
    pub is_partial: bool,
}

/// All that the rest of a pattern can start with, and perhaps more.
#[derive(Clone, Copy)]
pub(super) struct Follow {
    pub members: Members,
    /// Whether the input may end.
    pub may_end: bool,
    /// Whether the rest matches whatever comes.
    pub is_sure: bool,
}

impl Follow {
    pub(super) const NOTHING: Self =
        Self { members: Members { bytes: Bytes::NONE, is_partial: false }, may_end: false, is_sure: false };

    pub(super) fn or(mut self, other: &Self) -> Self {
        self.members.bytes.add(&other.members.bytes);
        self.members.is_partial |= other.members.is_partial;
        Self { may_end: self.may_end || other.may_end, is_sure: self.is_sure || other.is_sure, ..self }
    }

    /// With the first byte of each character that may be a member.
    pub(super) fn possible_bytes(&self) -> Bytes {
        let mut bytes = self.members.bytes;
        if self.members.is_partial {
            bytes.insert(0xC2, 0xF4);
        }
        bytes
    }

    /// Whether a choice that starts with this can be taken where a `later` one might match.
    pub(super) fn overlaps(&self, later: &Self) -> bool {
        (self.may_end && later.may_end) || self.members.bytes.and(&later.possible_bytes()).count() > 0
    }
}

/// How the symbols of a pattern lie in its input.
#[derive(Clone, Copy)]
pub(crate) struct Reading {
    pub symbols: Symbols,
    pub input: Haystack,
}

impl Reading {
    /// The only member of `set`, if that has several bytes.
    pub(super) fn wide_char(self, set: &SymbolSet) -> Option<char> {
        let (first, last) = set.chars().next().filter(|_| self.symbols == Symbols::Chars)?;
        (first == last && !first.is_ascii() && set.ranges().len() == 1).then_some(first)
    }

    pub(super) fn members(self, set: &SymbolSet) -> Members {
        let (last_byte, mut bytes) = (if self.symbols == Symbols::Chars { 0x7F } else { 0xFF }, Bytes::NONE);
        for &(first, last) in set.ranges().iter().take_while(|range| range.0 <= last_byte) {
            bytes.insert(first as u8, last.min(last_byte) as u8);
        }
        let has_wide = set.ranges().last().is_some_and(|range| range.1 > last_byte);
        Members { bytes, is_partial: has_wide && self.symbols == Symbols::Chars }
    }

    /// The bytes of a run of `set` that is not counted, if it holds every character that is not ASCII.
    pub(super) fn members_of_run(self, set: &SymbolSet) -> Option<Members> {
        let &(first, last) = set.ranges().last().filter(|_| self.input == Haystack::Text)?;
        let mut bytes = self.members(set).bytes;
        bytes.insert(0x80, 0xFF);
        (first <= 0x80 && last >= char::MAX.into()).then_some(Members { bytes, is_partial: false })
    }

    /// What follows a match.
    pub(super) fn accept(self) -> Follow {
        let bytes = Bytes::matching(|byte| self.input == Haystack::Bytes || !utf8::is_continuation(byte));
        Follow { members: Members { bytes, is_partial: false }, may_end: true, is_sure: true }
    }

    /// What `expr` and then `follow` start with.
    pub(super) fn first(self, expr: &Expr, mut follow: Follow) -> Follow {
        match expr {
            Expr::Set(set) => {
                let mut members = self.members(set);
                if let Some(char) = self.wide_char(set) {
                    let lead = char.encode_utf8(&mut [0; 4]).as_bytes()[0];
                    members.bytes.insert(lead, lead);
                    members.is_partial = false;
                } else if self.members_of_run(set).is_some() {
                    members.bytes.insert(0xC2, 0xF4);
                    members.is_partial = false;
                }
                Follow { members, ..Follow::NOTHING }
            }
            Expr::Assert(_) if *expr == Expr::EMPTY => follow,
            Expr::Assert(condition) => {
                let ahead = Kind::ALL.iter().fold(0, |kinds, &behind| kinds | condition.ahead(behind));
                let allows_wide =
                    ahead & (Kind::WideWord.bit() | Kind::Invalid.bit() | Kind::Other.bit()) != 0;
                let allowed = Bytes::matching(|byte| match byte {
                    ..0x80 => ahead & Kind::of_byte(byte).bit() != 0,
                    _ => allows_wide,
                });
                follow.members.bytes = follow.members.bytes.and(&allowed);
                follow.members.is_partial &= allows_wide;
                Follow { may_end: follow.may_end && ahead & Kind::Edge.bit() != 0, is_sure: false, ..follow }
            }
            Expr::Look(..) => Follow { is_sure: false, ..follow },
            Expr::Union(choices) => {
                choices.iter().fold(Follow::NOTHING, |all, choice| all.or(&self.first(choice, follow)))
            }
            Expr::Repeat { body, min: 0, .. } => self.first(body, follow).or(&follow),
            _ => {
                // What comes after a part that reads something does not matter.
                let parts = expr.children();
                let count =
                    parts.iter().position(|part| !part.can_be_empty()).map_or(parts.len(), |at| at + 1);
                parts[..count].iter().rev().fold(follow, |follow, part| self.first(part, follow))
            }
        }
    }
}
