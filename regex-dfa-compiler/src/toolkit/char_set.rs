//! The characters on an edge.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::RangeInclusive;

use crate::construction::Budget;
use crate::construction::{Dialect, Expr, SymbolSet, parse_as_written};

/// A set of characters. It displays as a short label, such as `a`, `[0-9a-f]`, `[^"]` or `\w`.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct CharSet(pub(super) SymbolSet);

/// A label spells out this many ranges at most.
const MOST_RANGES: usize = 8;

impl CharSet {
    /// Every character.
    #[must_use]
    pub fn any() -> Self {
        ('\0'..=char::MAX).into()
    }

    /// The characters among `symbols`.
    pub(super) fn of(symbols: &SymbolSet) -> Self {
        symbols.chars().map(|(first, last)| first..=last).collect()
    }

    /// Whether `char` is in the set.
    #[must_use]
    pub fn contains(&self, char: char) -> bool {
        self.0.contains(char.into())
    }

    /// The members as sorted ranges.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<char>> {
        self.0.chars().map(|(first, last)| first..=last)
    }

    /// The characters in either set.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self(self.0.union(&other.0))
    }

    fn complement(&self) -> Self {
        let starts = core::iter::once(0).chain(self.0.ranges().iter().map(|range| range.1 + 1));
        let ends = self.0.ranges().iter().map(|range| range.0).chain([u32::from(char::MAX) + 1]);
        Self(SymbolSet::new(
            starts.zip(ends).filter(|(start, end)| start < end).map(|(start, end)| (start, end - 1)),
        ))
    }

    fn name(&self) -> Option<&'static str> {
        let names = [r"\s", r"\S", r"\d", r"\D", r"\w", r"\W", r"\pL", r"\PL"];
        let is_named = |name: &&str| matches!(parse_as_written(name, Dialect::Rust, &mut Budget::default()), Ok(Expr::Set(set)) if set == self.0);
        names.into_iter().filter(|_| self.0.ranges().len() > MOST_RANGES).find(is_named)
    }
}

impl From<char> for CharSet {
    fn from(char: char) -> Self {
        (char..=char).into()
    }
}

impl From<RangeInclusive<char>> for CharSet {
    fn from(range: RangeInclusive<char>) -> Self {
        core::iter::once(range).collect()
    }
}

impl FromIterator<RangeInclusive<char>> for CharSet {
    fn from_iter<I: IntoIterator<Item = RangeInclusive<char>>>(ranges: I) -> Self {
        let ranges = ranges.into_iter().filter(|range| !range.is_empty());
        Self(SymbolSet::new(ranges.map(|range| ((*range.start()).into(), (*range.end()).into()))))
    }
}

/// `char` so that it can be seen, and is not taken for one of `special`.
fn shown(char: char, special: &str) -> String {
    match char {
        ' ' => "␣".into(),
        _ if special.contains(char) => alloc::format!("\\{char}"),
        '"' | '\'' => char.into(),
        _ => char.escape_debug().collect(),
    }
}

impl fmt::Display for CharSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_negated = self.contains(char::MAX);
        let listed: Vec<_> = if is_negated { self.complement() } else { self.clone() }.0.chars().collect();
        match (&listed[..], is_negated, self.name()) {
            (_, _, Some(name)) => return f.write_str(name),
            ([], true, _) => return f.write_str("any"),
            ([], false, _) => return f.write_str("∅"),
            (&[(first, last)], false, _) if first == last => return f.write_str(&shown(first, "ε∅␣")),
            _ => f.write_str(if is_negated { "[^" } else { "[" })?,
        }
        for &(first, last) in listed.iter().take(MOST_RANGES) {
            f.write_str(&shown(first, "[]^-"))?;
            if first != last {
                write!(
                    f,
                    "{}{}",
                    if (first..last).nth(1).is_some() { "-" } else { "" },
                    shown(last, "[]^-")
                )?;
            }
        }
        if listed.len() > MOST_RANGES {
            write!(f, " … {} more ranges", listed.len() - MOST_RANGES)?;
        }
        f.write_str("]")
    }
}
