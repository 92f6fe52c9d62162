//! A pattern reduced to sets of symbols, conditions and the regular operators.

use alloc::boxed::Box;
use alloc::vec::Vec;

use regex_syntax::hir::{Class, Hir, HirKind, Look};
use regex_syntax::utf8::{Utf8Range, Utf8Sequence, Utf8Sequences};

use super::syntax::operator;
use super::{Budget, Exceeded, SymbolSet, Symbols};
use crate::sorted::SortedMap;
use regex_dfa_tables::context::{Condition, Kind};

/// A regular expression. Its depth is bounded by the nesting limit.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Expr {
    /// One symbol of the set.
    Set(SymbolSet),
    /// The empty string, where the condition holds.
    Assert(Condition),
    /// Each part in turn.
    Concat(Vec<Expr>),
    /// Any one of the choices; a search prefers the earlier.
    Union(Vec<Expr>),
    /// From `min` to `max` copies of `body`.
    Repeat {
        /// What repeats.
        body: Box<Expr>,
        /// The least count.
        min: u32,
        /// The greatest count, if there is one.
        max: Option<u32>,
        /// Whether a search prefers more copies.
        greedy: bool,
    },
    /// A capture group and its number.
    Group(u32, Box<Expr>),
    /// The empty string, where the text on one side does or does not match.
    Look(LookAround, Box<Expr>),
}

/// Which of the four kinds of look-around.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct LookAround {
    /// Whether its body ends here, rather than starts.
    pub is_behind: bool,
    /// Whether its body must not match.
    pub is_negated: bool,
}

impl Expr {
    /// The empty string.
    pub const EMPTY: Self = Self::Assert(Condition::ALWAYS);

    /// Expresses `hir` over `symbols`.
    ///
    /// # Errors
    ///
    /// If the budget runs out.
    pub fn from_hir(hir: &Hir, symbols: Symbols, budget: &mut Budget) -> Result<Self, Exceeded> {
        let mut subs = Vec::new();
        for sub in hir.kind().subs() {
            subs.push(Self::from_hir(sub, symbols, budget)?);
        }
        Ok(match hir.kind() {
            HirKind::Empty => Self::EMPTY,
            HirKind::Literal(literal) => Self::literal(&literal.0, symbols),
            HirKind::Class(class) => Self::class(class, symbols, budget)?,
            HirKind::Look(look) => {
                Self::Assert(Condition::from_fn(|behind, ahead| holds(*look, behind, ahead)))
            }
            HirKind::Concat(_) => Self::Concat(subs),
            HirKind::Alternation(_) => Self::Union(subs),
            HirKind::Capture(group) => match operator(hir) {
                Some(signs) => Self::Look(
                    LookAround { is_behind: signs.starts_with('<'), is_negated: signs.ends_with('!') },
                    subs.remove(0).into(),
                ),
                None => Self::Group(group.index, subs.remove(0).into()),
            },
            HirKind::Repetition(repeat) => Self::Repeat {
                body: subs.remove(0).into(),
                min: repeat.min,
                max: repeat.max,
                greedy: repeat.greedy,
            },
        })
    }

    /// `min` or more copies of this expression.
    #[must_use]
    pub fn at_least(self, min: u32) -> Self {
        Self::Repeat { body: self.into(), min, max: None, greedy: true }
    }

    /// The expressions directly inside this one.
    #[must_use]
    pub fn children(&self) -> &[Self] {
        match self {
            Self::Set(_) | Self::Assert(_) => &[],
            Self::Concat(children) | Self::Union(children) => children,
            Self::Repeat { body, .. } | Self::Group(_, body) | Self::Look(_, body) => {
                core::slice::from_ref(body)
            }
        }
    }

    /// Whether `test` holds for this expression or one inside it.
    pub fn any(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.children().iter().any(|child| child.any(test))
    }

    /// Whether there is any look-around in it.
    #[must_use]
    pub fn looks_around(&self) -> bool {
        self.any(&|part| matches!(part, Self::Look(..)))
    }

    /// The same operator over the results of `convert` for its parts.
    pub(crate) fn map(&self, convert: &mut dyn FnMut(&Self) -> Self) -> Self {
        let mut parts = Vec::with_capacity(self.children().len());
        for child in self.children() {
            parts.push(convert(child));
        }
        match *self {
            Self::Set(_) | Self::Assert(_) => self.clone(),
            Self::Concat(_) => Self::Concat(parts),
            Self::Union(_) => Self::Union(parts),
            Self::Group(index, _) => Self::Group(index, parts.remove(0).into()),
            Self::Look(look, _) => Self::Look(look, parts.remove(0).into()),
            Self::Repeat { min, max, greedy, .. } => {
                Self::Repeat { body: parts.remove(0).into(), min, max, greedy }
            }
        }
    }

    /// The number of symbols in every match, if that is fixed.
    #[must_use]
    pub fn width(&self) -> Option<u32> {
        match self {
            Self::Set(_) => Some(1),
            Self::Assert(_) | Self::Look(..) => Some(0),
            Self::Concat(parts) => parts.iter().try_fold(0_u32, |sum, part| sum.checked_add(part.width()?)),
            Self::Union(choices) => {
                let width = choices.first()?.width()?;
                choices[1..].iter().all(|choice| choice.width() == Some(width)).then_some(width)
            }
            Self::Repeat { body, min, max, .. } => {
                body.width().filter(|_| *max == Some(*min))?.checked_mul(*min)
            }
            Self::Group(_, body) => body.width(),
        }
    }

    /// Whether it can match the empty string if its assertions hold.
    #[must_use]
    pub fn can_be_empty(&self) -> bool {
        match self {
            Self::Set(_) => false,
            Self::Union(choices) => choices.iter().any(Self::can_be_empty),
            Self::Repeat { min: 0, .. } | Self::Look(..) => true,
            _ => self.children().iter().all(Self::can_be_empty),
        }
    }

    fn literal(bytes: &[u8], symbols: Symbols) -> Self {
        Self::Concat(match core::str::from_utf8(bytes) {
            Ok(text) if symbols == Symbols::Chars => {
                text.chars().map(|char| Self::Set(SymbolSet::single(char.into()))).collect()
            }
            _ => bytes.iter().map(|&byte| Self::Set(symbols.bytes([(byte, byte)]))).collect(),
        })
    }

    fn class(class: &Class, symbols: Symbols, budget: &mut Budget) -> Result<Self, Exceeded> {
        match class {
            Class::Bytes(class) => {
                Ok(Self::Set(symbols.bytes(class.iter().map(|range| (range.start(), range.end())))))
            }
            Class::Unicode(class) if symbols == Symbols::Chars => Ok(Self::Set(SymbolSet::from_class(class))),
            Class::Unicode(class) => {
                budget.spend(class.ranges().len() * 300)?;
                let sequences: Vec<_> =
                    class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end())).collect();
                Ok(Self::encoded(&sequences.iter().map(Utf8Sequence::as_slice).collect::<Vec<_>>(), symbols))
            }
        }
    }

    /// Sorted UTF-8 `sequences` as a trie, in which branches with equal tails are one.
    fn encoded(sequences: &[&[Utf8Range]], symbols: Symbols) -> Self {
        let mut heads_by_tail = SortedMap::<_, Vec<_>>::default();
        for branch in sequences.chunk_by(|a, b| a[0] == b[0]) {
            let tails: Vec<_> = branch.iter().map(|sequence| &sequence[1..]).collect();
            let tail = (!tails[0].is_empty()).then(|| Self::encoded(&tails, symbols));
            heads_by_tail.get_or_add(tail, Vec::new).push((branch[0][0].start, branch[0][0].end));
        }
        let branches = heads_by_tail.into_iter().map(|(tail, heads)| {
            Self::Concat(core::iter::once(Self::Set(symbols.bytes(heads))).chain(tail).collect())
        });
        Self::Union(branches.collect())
    }
}

/// Whether the regex crate's assertion `look` holds between two kinds of symbol.
fn holds(look: Look, behind: Kind, ahead: Kind) -> bool {
    use Kind::{AsciiWord, CarriageReturn, Edge, Invalid, LineFeed, WideWord};
    let ascii = (behind == AsciiWord, ahead == AsciiWord);
    let unicode = (matches!(behind, AsciiWord | WideWord), matches!(ahead, AsciiWord | WideWord));
    let inside_crlf = (behind, ahead) == (CarriageReturn, LineFeed);
    match look {
        Look::Start => behind == Edge,
        Look::End => ahead == Edge,
        Look::StartLF => matches!(behind, Edge | LineFeed),
        Look::EndLF => matches!(ahead, Edge | LineFeed),
        Look::StartCRLF => matches!(behind, Edge | LineFeed | CarriageReturn) && !inside_crlf,
        Look::EndCRLF => matches!(ahead, Edge | LineFeed | CarriageReturn) && !inside_crlf,
        Look::WordAscii => ascii.0 != ascii.1,
        Look::WordAsciiNegate => ascii.0 == ascii.1,
        Look::WordStartAscii => ascii == (false, true),
        Look::WordEndAscii => ascii == (true, false),
        Look::WordStartHalfAscii => !ascii.0,
        Look::WordEndHalfAscii => !ascii.1,
        Look::WordUnicode => unicode.0 != unicode.1,
        Look::WordUnicodeNegate => unicode.0 == unicode.1 && behind != Invalid && ahead != Invalid,
        Look::WordStartUnicode => unicode == (false, true),
        Look::WordEndUnicode => unicode == (true, false),
        Look::WordStartHalfUnicode => !unicode.0 && behind != Invalid,
        Look::WordEndHalfUnicode => !unicode.1 && ahead != Invalid,
    }
}
