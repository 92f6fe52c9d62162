//! The whole way from a pattern to its searcher.

use regex_dfa_tables::search::{Anchor, MOST_ROOM, Searcher, Tagging, Walk};
use regex_syntax::hir::{Hir, Look};

use super::bytes::Extent;
use super::classes::Classes;
use super::groups::{fixed_offsets, groups};
use super::needs::{Filters, barred};
use super::{program, repeat, tagged, walk};
use crate::construction::{Budget, Exceeded, Expr, Haystack, Limits, Options, PatternError, Symbols, parse};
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
    let SearchOptions { options, effort, is_unfiltered } = search;
    let over = |exceeded: Exceeded| exceeded.in_pattern(pattern);
    // Reading takes time in proportion to the pattern, which a long list of words must have.
    let reading = if *effort == Effort::Brief { (pattern.len() as u64).min(1 << 20) * 110 } else { 0 };
    let mut budget =
        Budget::new(Limits { max_work: options.limits.max_work.saturating_add(reading), ..options.limits });
    let hir = parse(pattern, options.input, &mut budget)?;
    let is_text = options.input == Haystack::Text;
    // Among bytes, an empty match can lie inside a character.
    let symbols = if is_text || hir.properties().minimum_len() > Some(0) {
        Symbols::fitting([&hir], options.input)
    } else {
        Symbols::bytewise([&hir])
    };
    let expr = Expr::from_hir(&hir, symbols, &mut budget).map_err(over)?;
    let (groups, anchor, extent) = (groups(&hir, arena), anchor(&hir), Extent::of(&expr, symbols));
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

    let (budget, most_cells) = match effort {
        Effort::Brief => (
            budget.capped(
                BRIEF_WORK.0 + BRIEF_WORK.1 * pattern.len().min(8000) as u64,
                300 + program.middle as usize * 2,
            ),
            BRIEF_CELLS.0 + BRIEF_CELLS.1 * pattern.len(),
        ),
        _ => (budget, usize::MAX),
    };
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
        lengths: (extent.least, extent.most.unwrap_or(usize::MAX)),
        anchor,
        prefilter: filters.prefilter,
        before: filters.before,
        is_exact: filters.is_exact,
        literal: filters.literal,
        repeat,
        needs: filters.needs,
        first_set: filters.first_set,
        head: filters.head,
        barred: barred(&short, &classes, is_text).filter(|_| !is_unfiltered),
        classifier: encode::classifier(&classes.alphabet, arena),
        neighbours: encode::neighbours(&classes.alphabet, arena),
        walk,
        program,
        tagging: if walk.is_none() && matches!(tagging, Tagging::Tagged(_)) {
            Tagging::Program
        } else {
            tagging
        },
        groups,
        pattern: arena.text(pattern),
        is_fallback,
        cache_words: MOST_ROOM,
        identity: 0,
    })
}

fn anchor(hir: &Hir) -> Anchor {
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
