//! The whole way from a pattern to its searcher.

use regex_dfa_tables::search::{Anchor, Groups, MOST_ROOM, Program, Searcher, Tagging, Walk};
use regex_syntax::hir::{Hir, Look};

use super::around::{self, Allowance, Automata};
use super::bytes::Extent;
use super::groups::{fixed_offsets, groups};
use super::needs::{Filters, barred};
use super::{program, repeat, tagged, walk};
use crate::bytes::Bytes;
use crate::construction::Classes;
use crate::construction::{
    Budget, Exceeded, Expr, Flags, Haystack, Limits, Options, PatternError, Symbols, has_look_around,
    parse_with, without_look_around,
};
use crate::encode::{self, Arena};

/// How hard to try for a static DFA.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Effort {
    /// As long as that is quick and the table small.
    #[default]
    Brief,
    /// Up to the limits.
    Full,
    /// Up to the limits, past which the pattern is refused.
    Insist,
}

/// What a user can set for one search pattern.
#[derive(Clone, Debug, Default)]
pub struct SearchOptions {
    /// The haystack and the limits.
    pub options: Options,
    /// What ends a line, if not `\n`.
    pub line_terminator: Option<u8>,
    /// How hard to try for a static DFA.
    pub effort: Effort,
    /// Whether to leave out all that only looks for where to try. Tests do.
    pub is_unfiltered: bool,
}

/// With [`Effort::Brief`]: the steps of work for any pattern and for each of its bytes, and the most cells.
const BRIEF_WORK: (u64, u64) = (700_000, 2500);
const BRIEF_CELLS: (usize, usize) = (6000, 24);

/// Compiles `pattern`.
///
/// # Errors
///
/// If it is malformed or over a limit.
pub fn searcher<'a>(
    pattern: &str,
    search: &SearchOptions,
    arena: &'a Arena,
) -> Result<Searcher<'a>, PatternError> {
    let mut budget = search.budget(pattern.len());
    let hir = search.parse(pattern, &mut budget)?;
    plan(&hir, pattern, search, budget, arena)
}

impl SearchOptions {
    /// The budget for patterns of `len` bytes.
    pub(super) fn budget(&self, len: usize) -> Budget {
        // Reading takes time in proportion to the pattern, which a long list of words must have.
        let reading = if self.effort == Effort::Brief { (len as u64).min(1 << 20) * 110 } else { 0 };
        let limits = self.options.limits;
        Budget::new(Limits { max_work: limits.max_work.saturating_add(reading), ..limits })
    }

    pub(super) fn parse(&self, pattern: &str, budget: &mut Budget) -> Result<Hir, PatternError> {
        let input = self.options.input;
        parse_with(
            pattern,
            input,
            Flags { line_terminator: self.line_terminator.unwrap_or(b'\n'), ..Flags::of(input) },
            budget,
        )
    }

    /// What the static DFA of a pattern of `len` bytes and so many `instructions` may cost.
    fn allowance(&self, budget: &Budget, len: usize, instructions: usize) -> Allowance {
        match self.effort {
            Effort::Brief => Allowance {
                budget: budget
                    .capped(BRIEF_WORK.0 + BRIEF_WORK.1 * len.min(8000) as u64, 300 + instructions * 2),
                most_cells: BRIEF_CELLS.0 + BRIEF_CELLS.1 * len,
            },
            _ => Allowance { budget: budget.clone(), most_cells: usize::MAX },
        }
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

/// Compiles `hir`, which was written as `pattern`.
pub(super) fn plan<'a>(
    hir: &Hir,
    pattern: &str,
    search: &SearchOptions,
    mut budget: Budget,
    arena: &'a Arena,
) -> Result<Searcher<'a>, PatternError> {
    if has_look_around(hir) {
        return plan_around(hir, pattern, search, budget, arena);
    }
    let SearchOptions { options, effort, is_unfiltered, .. } = search;
    let (over, is_text) =
        (|exceeded: Exceeded| exceeded.in_pattern(pattern), options.input == Haystack::Text);
    let symbols = symbols_for(hir, hir.properties().minimum_len() <= Some(0), options.input);
    let expr = Expr::from_hir(hir, symbols, &mut budget).map_err(over)?;
    let (groups, anchor) = (groups(hir, arena), anchor(hir));
    let (classes, short) = Classes::of(&expr, symbols, &mut budget).map_err(over)?;
    let slots = 2 * (groups.names.len() - 1);
    let offsets = fixed_offsets(&expr, symbols, slots);
    let short = if offsets.is_some() { short.without_groups() } else { short }.with_shared_prefixes();
    let program = program::build(&short, &classes, arena).map_err(over)?;
    if offsets.is_none() && program.thread_words(program.thread_bounds(), 1) > MOST_ROOM as usize {
        return Err(over(Exceeded::Instructions(MOST_ROOM as usize / 11)));
    }
    let repeat =
        repeat::recognize(&expr, &classes, is_text, arena).filter(|_| offsets.is_some() && !is_unfiltered);

    let Allowance { budget, most_cells } = search.allowance(&budget, pattern.len(), program.middle as usize);
    let (mut tagging, mut is_fallback) =
        (offsets.map_or(Tagging::Program, |offsets| Tagging::Fixed(arena.list(&offsets))), false);
    let mut walk: Option<Walk> = None;
    if repeat.is_none() || *effort != Effort::Brief {
        let plain = match walk::determinize(&short.without_groups(), &classes, &mut budget.clone()) {
            Err(exceeded) if *effort == Effort::Insist => return Err(exceeded.suggesting_fallback(pattern)),
            plain => plain.ok(),
        };
        is_fallback = plain.is_none();
        if let Some(plain) = plain.filter(|plain| plain.next.len() <= most_cells && repeat.is_none()) {
            let tagged = matches!(tagging, Tagging::Program)
                .then(|| tagged::build(&short, &classes, slots, most_cells, &mut budget.clone()).ok());
            walk = match tagged.flatten() {
                Some(tagged) => {
                    tagging = Tagging::Tagged(tagged.tags(arena));
                    walk::encode(&tagged.automaton, Some(&tagged), is_text, arena)
                }
                None => walk::encode(&plain, None, is_text, arena),
            };
        }
    }

    let filters = if *is_unfiltered || repeat.is_some() {
        Filters::none(is_text)
    } else {
        Filters::new(&expr, symbols, anchor, is_text, arena)
    };
    Ok(Searcher {
        anchor,
        repeat,
        barred: barred(&short, &classes, is_text).filter(|_| !is_unfiltered),
        walk,
        tagging: if walk.is_none() && matches!(tagging, Tagging::Tagged(_)) {
            Tagging::Program
        } else {
            tagging
        },
        pattern: arena.text(pattern),
        is_fallback,
        ..basic(Extent::of(&expr, symbols), filters, &classes, program, groups, arena)
    })
}

/// The filters and the searcher's own program ignore look-around; only the automata that decide a match see it.
fn plan_around<'a>(
    hir: &Hir,
    pattern: &str,
    search: &SearchOptions,
    mut budget: Budget,
    arena: &'a Arena,
) -> Result<Searcher<'a>, PatternError> {
    let (over, is_text) =
        (|exceeded: Exceeded| exceeded.in_pattern(pattern), search.options.input == Haystack::Text);
    let plain = without_look_around(hir);
    let can_be_empty = plain.properties().minimum_len() <= Some(0);
    let symbols = symbols_for(hir, can_be_empty, search.options.input);
    let expr = Expr::from_hir(hir, symbols, &mut budget).map_err(over)?;
    let (classes, short) = Classes::of(&expr, symbols, &mut budget).map_err(over)?;
    let program =
        program::build(&short.with_what_follows().without_groups().with_shared_prefixes(), &classes, arena)
            .map_err(over)?;

    let groups = groups(&plain, arena);
    let offsets = fixed_offsets(&expr.relaxed(), symbols, 2 * (groups.names.len() - 1));
    let (short, count) =
        if offsets.is_some() { (short.without_groups(), 0) } else { (short, groups.names.len() - 1) };
    // Nothing quick stands behind this DFA, so it is worth more effort.
    let allowance = search.allowance(&budget, 4 * pattern.len() + 2000, program.middle as usize);
    let Automata { around, walk, barred, never_first } =
        around::build(short.with_shared_prefixes(), count, &classes, is_text, allowance, &mut budget, arena)
            .map_err(over)?;
    if let (Err(exceeded), Effort::Insist) = (&walk, search.effort) {
        return Err(exceeded.suggesting_fallback(pattern));
    }

    let anchor =
        if matches!(anchor(&plain), Anchor::Start | Anchor::Both) { Anchor::Start } else { Anchor::None };
    let relaxed = expr.with_what_follows();
    let filters = match search.is_unfiltered {
        true => Filters::none(is_text),
        false => Filters::around(&relaxed, expr.what_precedes(), symbols, anchor, is_text, arena),
    };
    Ok(Searcher {
        anchor,
        can_be_empty,
        first_set: Bytes::matching(|byte| {
            filters.first_set.contains(byte) && !never_first.is_some_and(|set| set.contains(byte))
        })
        .encoded(),
        barred: barred.filter(|_| !search.is_unfiltered),
        walk: walk.ok(),
        around: Some(arena.one(around)),
        tagging: offsets.map_or(Tagging::Program, |offsets| Tagging::Fixed(arena.list(&offsets))),
        pattern: arena.text(pattern),
        is_fallback: walk.is_err(),
        ..basic(Extent::of(&relaxed, symbols), filters, &classes, program, groups, arena)
    })
}

/// A searcher with nothing but filters and a program.
pub(super) fn basic<'a>(
    extent: Extent,
    filters: Filters<'a>,
    classes: &Classes,
    program: Program<'a>,
    groups: Groups<'a>,
    arena: &'a Arena,
) -> Searcher<'a> {
    let Filters { prefilter, before, lead, is_exact, literal, needs, first_set, head } = filters;
    Searcher {
        lengths: (extent.least, extent.most.unwrap_or(usize::MAX)),
        anchor: Anchor::None,
        prefilter,
        before,
        lead,
        can_be_empty: extent.least == 0,
        is_exact,
        literal,
        repeat: None,
        needs,
        first_set,
        head,
        barred: None,
        classifier: encode::classifier(&classes.alphabet, arena),
        neighbours: encode::neighbours(&classes.alphabet, arena),
        walk: None,
        program,
        around: None,
        tagging: Tagging::Program,
        groups,
        pattern: "",
        is_fallback: false,
        cache_words: MOST_ROOM,
        identity: 0,
    }
}

pub(super) fn anchor(hir: &Hir) -> Anchor {
    let properties = hir.properties();
    match (
        properties.look_set_prefix().contains(Look::Start),
        properties.look_set_suffix().contains(Look::End),
    ) {
        (true, true) => Anchor::Both,
        (true, false) => Anchor::Start,
        (false, true) => Anchor::End,
        (false, false) => Anchor::None,
    }
}
