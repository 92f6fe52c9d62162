//! The symbols that an automaton reads, and sets of them.

use alloc::vec::Vec;

use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind};

use regex_dfa_tables::automaton::Role;

use super::Interner;

/// What a pattern is matched against.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Haystack {
    /// Valid UTF-8. Unicode is on by default.
    #[default]
    Text,
    /// Any bytes. Unicode is off by default.
    Bytes,
}

/// What one symbol is. It mirrors the `Unit` of the finished tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbols {
    /// A byte.
    Bytes,
    /// A code point, or [`Symbols::INVALID`].
    Chars,
    /// A byte and its role in a character.
    BytesInContext,
}

impl Symbols {
    /// Among [`Symbols::Chars`], a byte that is part of no character.
    pub const INVALID: u32 = 0x11_0000;

    /// The best symbols for `patterns`. Byte patterns that match only UTF-8 are read by character
    /// if they use Unicode, which keeps their automata small.
    pub fn fitting<'a>(patterns: impl IntoIterator<Item = &'a Hir> + Clone, input: Haystack) -> Self {
        let any = |test: fn(&Hir) -> bool| patterns.clone().into_iter().any(test);
        let uses_unicode = any(has_wide_class) || any(has_unicode_word);
        if input == Haystack::Text || (uses_unicode && !any(|hir| !hir.properties().is_utf8())) {
            Self::Chars
        } else {
            Self::bytewise(patterns)
        }
    }

    /// The symbols for reading `patterns` byte by byte.
    pub fn bytewise<'a>(patterns: impl IntoIterator<Item = &'a Hir>) -> Self {
        if patterns.into_iter().any(has_unicode_word) { Self::BytesInContext } else { Self::Bytes }
    }

    /// The greatest symbol.
    #[must_use]
    pub fn last(self) -> u32 {
        match self {
            Self::Bytes => 0xFF,
            Self::Chars => Self::INVALID,
            Self::BytesInContext => Role::EndsWord as u32 * 256 + 0xFF,
        }
    }

    /// The symbols for the bytes of `ranges`.
    pub(crate) fn bytes(self, ranges: impl IntoIterator<Item = (u8, u8)>) -> SymbolSet {
        let roles = if self == Self::BytesInContext { Role::EndsWord as u32 } else { 0 };
        SymbolSet::new(ranges.into_iter().flat_map(|(first, last)| {
            let in_roles = (1..=roles).filter(move |_| last >= 0x80).map(move |role| {
                // The lower half of each role is never read, and goes with its neighbour.
                let first = if first <= 0x80 { 0 } else { first };
                (role * 256 + u32::from(first), role * 256 + u32::from(last))
            });
            core::iter::once((first.into(), last.into())).chain(in_roles)
        }))
    }
}

fn has_unicode_word(hir: &Hir) -> bool {
    hir.properties().look_set().contains_word_unicode()
}

fn has_wide_class(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Class(Class::Unicode(class)) if !class.is_ascii())
        || hir.kind().subs().iter().any(has_wide_class)
}

/// Symbols as sorted, separate, inclusive ranges.
///
/// Surrogates are never read. They go with U+D7FF, so that they never form a class of their own.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct SymbolSet(Vec<(u32, u32)>);

impl SymbolSet {
    /// The union of `ranges`.
    pub fn new(ranges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        let mut ranges: Vec<_> = ranges.into_iter().collect();
        ranges.sort_unstable();
        let mut set = Self::default();
        for (first, last) in ranges {
            set.push(first, if last == 0xD7FF { 0xDFFF } else { last });
        }
        set
    }

    /// A set of numbers that are no code points.
    pub(crate) fn of_numbers(numbers: impl Iterator<Item = u32>) -> Self {
        let (mut numbers, mut set) = (numbers.collect::<Vec<_>>(), Self::default());
        numbers.sort_unstable();
        numbers.into_iter().for_each(|number| set.push(number, number));
        set
    }

    /// The number of this set among those `known`.
    pub(crate) fn intern(&self, known: &mut Interner) -> usize {
        if let [(first, last)] = self.0[..] {
            return known.intern(&[first, last]);
        }
        let (mut bounds, mut index) = (alloc::vec![0; 2 * self.0.len()], 0);
        let (target, ranges) = (&mut bounds[..], &self.0[..]);
        while index < ranges.len() {
            (target[2 * index], target[2 * index + 1]) = ranges[index];
            index += 1;
        }
        known.intern(&bounds)
    }

    /// The set of one symbol.
    #[must_use]
    pub fn single(symbol: u32) -> Self {
        Self(alloc::vec![(symbol, if symbol == 0xD7FF { 0xDFFF } else { symbol })])
    }

    pub(crate) fn from_class(class: &ClassUnicode) -> Self {
        Self::new(class.iter().map(|range| (range.start().into(), range.end().into())))
    }

    /// The characters of `\w`.
    pub(crate) fn word_chars() -> Self {
        match regex_syntax::parse(r"\w").map(Hir::into_kind) {
            Ok(HirKind::Class(Class::Unicode(class))) => Self::from_class(&class),
            _ => unreachable!("regex-syntax is built with its Unicode tables"),
        }
    }

    /// Adds a range that starts no earlier than the last one.
    pub(crate) fn push(&mut self, first: u32, last: u32) {
        match self.0.last_mut() {
            Some((_, end)) if first <= *end + 1 => *end = last.max(*end),
            _ => self.0.push((first, last)),
        }
    }

    /// The ranges.
    #[must_use]
    pub fn ranges(&self) -> &[(u32, u32)] {
        &self.0
    }

    /// The ranges of real characters.
    pub fn chars(&self) -> impl Iterator<Item = (char, char)> {
        self.0.iter().filter_map(|&(first, last)| {
            let last = char::from_u32(last.min(char::MAX.into())).unwrap_or('\u{D7FF}');
            char::from_u32(first).map(|first| (first, last))
        })
    }

    /// Whether `symbol` is in the set.
    #[must_use]
    pub fn contains(&self, symbol: u32) -> bool {
        let index = self.0.partition_point(|range| range.1 < symbol);
        self.0.get(index).is_some_and(|range| range.0 <= symbol)
    }

    /// The symbols in either set.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self::new(self.0.iter().chain(&other.0).copied())
    }
}
