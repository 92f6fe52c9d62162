//! What all strategies start from.

use regex_dfa_tables::dfa::Count;
use regex_dfa_tables::search::{Anchor, Columns, Groups, Lengths, MOST_CACHE_WORDS, Offset, Program};
use regex_syntax::hir::{Hir, Look};

use super::bytes::Extent;
use super::groups::{fixed_offsets, groups};
use super::markers::{marked, static_count};
use crate::construction::{
    Budget, Classes, Counter, Exceeded, Expr, Haystack, Reach, Symbols, without_look_around,
};
use crate::encode::{self, Arena};

/// A parsed pattern, and what is quick to tell about it.
pub(super) struct Pattern<'a> {
    pub symbols: Symbols,
    /// Over `symbols`.
    pub expr: Expr,
    pub classes: Classes,
    /// Over the `classes`; with groups only if their offsets are not fixed.
    pub short: Expr,
    pub columns: Columns<'a>,
    pub groups: Groups<'a>,
    /// With look-around, `expr` as it was before it got markers and lost its bound.
    pub written: Option<Expr>,
    /// A bound on the haystack, which `expr` no longer has.
    pub count: Option<Count>,
    /// Of each slot, if all are fixed.
    pub offsets: Option<&'a [Offset]>,
    pub anchor: Anchor,
    /// Whether every match is the whole haystack.
    pub is_whole: bool,
    pub can_be_empty: bool,
}

impl<'a> Pattern<'a> {
    pub(super) fn new(
        hir: &Hir,
        has_look_around: bool,
        input: Haystack,
        budget: &mut Budget,
        arena: &'a Arena,
    ) -> Result<Self, Exceeded> {
        let relaxed = has_look_around.then(|| without_look_around(hir));
        let plain = relaxed.as_ref().unwrap_or(hir);
        let can_be_empty = plain.properties().minimum_len() <= Some(0);
        let symbols = symbols_for(hir, can_be_empty, input);
        let expr = Expr::from_hir(hir, symbols, budget)?;
        let mut counter = Counter::new(symbols);
        let (static_count, expr, written) = if has_look_around {
            let unbound = counter.unbound(&expr, Reach::Anywhere);
            (static_count(&expr), marked(if counter.count.is_some() { &unbound } else { &expr }), Some(expr))
        } else {
            (hir.properties().static_explicit_captures_len(), expr, None)
        };
        let (classes, short) = Classes::of(&expr, symbols, budget)?;
        let groups = groups(hir, static_count, arena);
        let slots = 2 * (groups.names.len() - 1);
        let offsets = if has_look_around {
            fixed_offsets(&expr.relaxed(), symbols, slots)
        } else {
            fixed_offsets(&expr, symbols, slots)
        };
        let ends_anchored = plain.properties().look_set_suffix().contains(Look::End);
        let anchor = match (starts_anchored(plain) || counter.count.is_some(), ends_anchored) {
            (true, _) => Anchor::Start,
            (false, true) if !has_look_around => Anchor::End,
            _ => Anchor::None,
        };
        Ok(Self {
            symbols,
            columns: columns(&classes, &short, arena),
            short: if offsets.is_some() { short.without_groups() } else { short },
            offsets: offsets.map(|offsets| arena.list(&offsets)),
            is_whole: anchor == Anchor::Start && ends_anchored,
            expr,
            classes,
            groups,
            written,
            count: counter.count,
            anchor,
            can_be_empty,
        })
    }

    /// How many groups an automaton must find.
    pub(super) fn unfixed_groups(&self) -> usize {
        if self.offsets.is_some() { 0 } else { self.groups.names.len() - 1 }
    }

    /// `expr` is what a match starts with.
    pub(super) fn lengths(&self, expr: &Expr) -> Lengths {
        let Extent { least, most } = Extent::of(expr, self.symbols);
        Lengths { least, most: most.filter(|_| self.is_whole).unwrap_or(usize::MAX) }
    }
}

/// The symbols for `hir`. Among bytes, an empty match can lie inside a character.
pub(super) fn symbols_for(hir: &Hir, can_be_empty: bool, input: Haystack) -> Symbols {
    if input == Haystack::Text || !can_be_empty {
        Symbols::fitting([hir], input)
    } else {
        Symbols::bytewise([hir])
    }
}

pub(super) fn starts_anchored(hir: &Hir) -> bool {
    hir.properties().look_set_prefix().contains(Look::Start)
}

pub(super) fn columns<'a>(classes: &Classes, expr: &Expr, arena: &'a Arena) -> Columns<'a> {
    Columns {
        classifier: encode::classifier(&classes.alphabet, arena),
        neighbours: encode::neighbours(&classes.alphabet, arena),
        has_assertions: expr.any(&|part| matches!(part, Expr::Assert(_)) && *part != Expr::EMPTY),
    }
}

/// Fails if the threads of `program` would not fit in a cache.
pub(super) fn check_threads(program: &Program<'_>) -> Result<(), Exceeded> {
    let most = MOST_CACHE_WORDS as usize;
    if program.pike_words(1) > most { Err(Exceeded::Instructions(most / 11)) } else { Ok(()) }
}
