//! Automata for the groups of a match whose start and end are known.

use alloc::vec;

use regex_dfa_tables::search::{Contexts, SpanNfa, TaggedDfa};

use super::options::SearchOptions;
use super::pattern::{check_threads, columns};
use super::program::{ACCEPT, Builder};
use super::{anchored, look_around, tagged};
use crate::construction::thompson::Nfa;
use crate::construction::{Budget, Classes, Exceeded, Expr, Options, Symbols};
use crate::encode::Arena;

/// A tagged DFA may cost as much as that of a search for a pattern of so many bytes and instructions.
const LIKE_PATTERN: usize = 200;

/// The DFA that finds so many `groups` of `expr`, if it is small.
pub(crate) fn tagged_dfa<'a>(
    expr: &Expr,
    groups: usize,
    symbols: Symbols,
    options: &Options,
    arena: &'a Arena,
) -> Option<&'a TaggedDfa<'a>> {
    let search = SearchOptions { options: options.clone(), ..SearchOptions::default() };
    let mut budget = Budget::new(options.limits);
    let (classes, short) = Classes::of(expr, symbols, &mut budget).ok()?;
    let mut allowance = search.allowance(&budget, LIKE_PATTERN, LIKE_PATTERN);
    let tagged =
        tagged::build(&short, &classes, 2 * groups, allowance.most_cells, &mut allowance.budget).ok()?;
    let columns = columns(&classes, &short, arena);
    let dfa = anchored::encode(&tagged.automaton, Some(&tagged), columns, search.is_text(), arena)?;
    Some(tagged.encode(dfa, groups, false, arena))
}

/// The NFA that finds so many `groups` of `expr`.
pub(crate) fn nfa<'a>(
    expr: &Expr,
    groups: usize,
    symbols: Symbols,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<&'a SpanNfa<'a>, Exceeded> {
    let (classes, short) = Classes::of(expr, symbols, budget)?;
    let columns = columns(&classes, &short, arena);
    let whole = [Expr::Group(groups as u32 + 1, short.with_shared_prefixes().into())];
    if short.looks_around() {
        return Ok(
            arena.one(look_around::Threaded::new(&whole, groups, &classes, columns, budget, arena)?.nfa)
        );
    }
    let mut builder = Builder::new(&columns);
    let entry = builder.add(&whole[0], ACCEPT)?;
    let program = arena.one(builder.finish(entry, groups, columns, arena));
    check_threads(program)?;
    let contexts = Contexts { count: 1, next: arena.cells(&vec![0; columns.edge()]), resets: &[], reach: 0 };
    Ok(arena.one(SpanNfa { contexts, program, entries: arena.cells(&[entry.0]), reads_on: false }))
}
