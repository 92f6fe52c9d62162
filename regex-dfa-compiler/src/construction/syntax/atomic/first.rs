//! FIRST sets, which show that two choices cannot both match at one offset.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Look};

use super::work::{Outcome, Work};
use crate::construction::syntax::look_around::{ATOMIC, operator};

/// Whether a part can match without a demand on the next character.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Passes {
    Never,
    Maybe,
    Surely,
}

/// What can come next where a part of a pattern matches.
#[derive(Clone)]
pub(super) struct First {
    /// A byte outside ASCII counts as every character outside it.
    chars: ClassUnicode,
    /// The end of the text.
    has_end: bool,
    pub passes: Passes,
}

impl First {
    pub(super) fn passing(passes: Passes) -> Self {
        Self { chars: ClassUnicode::empty(), has_end: false, passes }
    }

    fn among(ranges: impl IntoIterator<Item = (char, char)>, has_end: bool) -> Self {
        let ranges = ranges.into_iter().map(|(first, last)| ClassUnicodeRange::new(first, last));
        Self { chars: ClassUnicode::new(ranges), has_end, passes: Passes::Never }
    }

    pub(super) fn of(hir: &Hir, work: &mut Work<'_>) -> Outcome<Self> {
        let bytes = |first: u8, last: u8| {
            (char::from(first.min(0x80)), if last.is_ascii() { last.into() } else { char::MAX })
        };
        work.spend(50)?;
        Ok(match hir.kind() {
            HirKind::Empty => Self::passing(Passes::Surely),
            HirKind::Literal(literal) => {
                let char = literal.0.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
                Self::among([char.map_or(bytes(0x80, 0xFF), |char| (char, char))], false)
            }
            HirKind::Class(Class::Unicode(class)) => {
                work.spend(class.ranges().len())?;
                Self { chars: class.clone(), ..Self::passing(Passes::Never) }
            }
            HirKind::Class(Class::Bytes(class)) => {
                Self::among(class.iter().map(|range| bytes(range.start(), range.end())), false)
            }
            HirKind::Look(Look::End) => Self::among([], true),
            HirKind::Look(Look::EndLF | Look::EndCRLF) => Self::among([('\n', '\n'), ('\r', '\r')], true),
            HirKind::Look(_) => Self::passing(Passes::Maybe),
            HirKind::Capture(group) => match operator(hir) {
                None | Some(ATOMIC) => Self::of(&group.sub, work)?,
                Some("=") => Some(Self::of(&group.sub, work)?)
                    .filter(|body| body.passes == Passes::Never)
                    .unwrap_or(Self::passing(Passes::Maybe)),
                Some(_) => Self::passing(Passes::Maybe),
            },
            HirKind::Repetition(repeat) => {
                let body = Self::of(&repeat.sub, work)?;
                if repeat.min == 0 { body.optional() } else { body }
            }
            HirKind::Alternation(choices) => {
                let none = Self::passing(Passes::Never);
                choices.iter().try_fold(none, |all, choice| all.or(&Self::of(choice, work)?, work))?
            }
            HirKind::Concat(parts) => {
                let mut all = Self::passing(Passes::Surely);
                for part in parts {
                    if all.passes != Passes::Never {
                        all = all.then(&Self::of(part, work)?, work)?;
                    }
                }
                all
            }
        })
    }

    pub(super) fn optional(self) -> Self {
        Self { passes: Passes::Surely, ..self }
    }

    pub(super) fn or(mut self, other: &Self, work: &mut Work<'_>) -> Outcome<Self> {
        work.spend(self.cost_with(other))?;
        self.chars.union(&other.chars);
        Ok(Self { has_end: self.has_end || other.has_end, passes: self.passes.max(other.passes), ..self })
    }

    pub(super) fn then(self, next: &Self, work: &mut Work<'_>) -> Outcome<Self> {
        let passes = self.passes.min(next.passes);
        if self.passes == Passes::Never { Ok(self) } else { Ok(Self { passes, ..self.or(next, work)? }) }
    }

    /// Whether both ask for some one character, or for the end.
    pub(super) fn overlaps(&self, other: &Self, work: &mut Work<'_>) -> Outcome<bool> {
        work.spend(self.cost_with(other))?;
        let mut common = self.chars.clone();
        common.intersect(&other.chars);
        Ok(!common.ranges().is_empty() || self.has_end && other.has_end)
    }

    /// Whether there is no offset at which both match.
    pub(super) fn excludes(&self, other: &Self, work: &mut Work<'_>) -> Outcome<bool> {
        Ok(self.passes == Passes::Never && other.passes == Passes::Never && !self.overlaps(other, work)?)
    }

    fn cost_with(&self, other: &Self) -> usize {
        8 * (2 + self.chars.ranges().len() + other.chars.ranges().len())
    }
}
