//! What the patterns of a set share.

use alloc::vec::Vec;

use regex_dfa_tables::search::{Anchor, Instruction, MOST_SOURCES, Program, Searcher, Set};
use regex_syntax::hir::Hir;

use super::atoms::{self, Finder};
use super::bytes::{Extent, first_bytes};
use super::groups::groups;
use super::needs::Filters;
use super::plan::{Effort, SearchOptions, anchor, basic, plan, symbols_for};
use super::program::Builder;
use crate::bytes::Bytes;
use crate::construction::{
    Budget, Classes, Exceeded, Expr, Haystack, Limits, PatternError, has_look_around, without_groups,
};
use crate::encode::Arena;

/// Fewer members than these are quicker to search for one by one, with vectors, than in a shared pass.
const FEWEST_WITH_ATOMS: usize = 5;
const FEWEST_FLOATING: usize = 4;

/// A longer counted repeat can multiply the states of a shared DFA.
const LONGEST_PASSED_REPEAT: u32 = 16;

/// Compiles what `patterns` share. `adopt` sees each searcher before it is stored.
///
/// # Errors
///
/// If a pattern is malformed, or all together are over a limit.
pub fn set<'a>(
    patterns: &[&str],
    search: &SearchOptions,
    adopt: &dyn Fn(Searcher<'a>) -> Searcher<'a>,
    arena: &'a Arena,
) -> Result<Set<'a>, PatternError> {
    let (finder, input) = (Finder::new(), search.options.input);
    let (mut hirs, mut with_atoms, mut anchored, mut floating, mut direct) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let (mut firsts, mut can_all_pass) = (Vec::new(), true);
    for (index, pattern) in patterns.iter().enumerate() {
        let mut budget = search.budget(pattern.len());
        let hir = without_groups(&search.parse(pattern, &mut budget)?);
        let symbols = symbols_for(&hir, false, input);
        let expr =
            Expr::from_hir(&hir, symbols, &mut budget).map_err(|exceeded| exceeded.in_pattern(pattern))?;
        let is_long = |part: &Expr| matches!(*part, Expr::Repeat { min, max, .. } if max.unwrap_or(min) > LONGEST_PASSED_REPEAT);
        let can_pass = !expr.looks_around() && !expr.any(&is_long);
        firsts.push(first_bytes(&expr.with_what_follows(), symbols).unwrap_or(Bytes::ALL));
        can_all_pass &= can_pass;
        if can_pass && is_anchored(&hir) {
            anchored.push(index);
        } else if let Some(clauses) = finder.clauses(&expr.relaxed(), symbols) {
            with_atoms.push((index, clauses));
        } else {
            if can_pass { &mut floating } else { &mut direct }.push(index);
        }
        hirs.push(hir);
    }
    if with_atoms.len() < FEWEST_WITH_ATOMS {
        direct.extend(with_atoms.drain(..).map(|(index, _)| index));
    }
    let mut passed = anchored;
    if floating.len() < FEWEST_FLOATING { &mut direct } else { &mut passed }.extend(floating);

    // The work that each pattern may take is not for all to share.
    let max_work = search.options.limits.max_work.saturating_mul(1 + patterns.len() as u64 / 50);
    let mut shared = SearchOptions { effort: Effort::Brief, ..search.clone() };
    shared.options.limits = Limits { max_work, ..search.options.limits };
    let budget = shared.budget(patterns.iter().map(|pattern| pattern.len()).sum());
    let pass = (passed.len() > 1).then(|| pass(&hirs, &passed, input, budget.clone(), arena).ok()).flatten();
    if pass.is_none() {
        direct.append(&mut passed);
    }
    let unions = if hirs.len() > if can_all_pass { 1 } else { MOST_SOURCES } {
        unions(hirs, &shared, &budget, arena)?
    } else {
        Vec::new()
    };
    let cells =
        |indices: Vec<usize>| arena.cells(&indices.into_iter().map(|index| index as u32).collect::<Vec<_>>());
    Ok(Set {
        atoms: (!with_atoms.is_empty()).then(|| atoms::table(&with_atoms, arena)),
        pass: pass.map(|pass| arena.one(adopt(pass))),
        passed: cells(passed),
        direct: cells(direct),
        is_union_quick: can_all_pass && unions.len() == 1,
        starters: if unions.is_empty() { &[] } else { starters(&firsts, arena) },
        unions: arena.list(&unions.into_iter().map(|union| arena.one(adopt(union))).collect::<Vec<_>>()),
    })
}

fn starters<'a>(firsts: &[Bytes], arena: &'a Arena) -> &'a [u8] {
    let row = firsts.len().div_ceil(64) * 8;
    let mut rows = alloc::vec![0; 256 * row];
    for (member, bytes) in firsts.iter().enumerate() {
        bytes.iter().for_each(|byte| rows[usize::from(byte) * row + member / 8] |= 1 << (member % 8));
    }
    arena.list(&rows)
}

fn is_anchored(hir: &Hir) -> bool {
    matches!(anchor(hir), Anchor::Start | Anchor::Both)
}

fn pass<'a>(
    hirs: &[Hir],
    members: &[usize],
    input: Haystack,
    mut budget: Budget,
    arena: &'a Arena,
) -> Result<Searcher<'a>, Exceeded> {
    let hirs: Vec<_> = members.iter().map(|&index| hirs[index].clone()).collect();
    let can_be_empty = hirs.iter().any(|hir| hir.properties().minimum_len() <= Some(0));
    let symbols = symbols_for(&Hir::concat(hirs.clone()), can_be_empty, input);
    let exprs = hirs.iter().map(|hir| Expr::from_hir(hir, symbols, &mut budget)).collect::<Result<_, _>>()?;
    let (classes, short) = Classes::of(&Expr::Union(exprs), symbols, &mut budget)?;
    let (mut builder, mut entries) = (Builder::new(&classes), Vec::new());
    for (&index, expr) in members.iter().zip(short.children()) {
        let end = builder.push(Instruction::Save { slot: index as u32, next: Program::FAIL })?;
        entries.push(builder.add(&expr.with_shared_prefixes(), end)?);
    }
    let (forward, size) = (builder.chain(&entries)?, builder.len());
    let program = builder.finish(forward, size, Program::FAIL, arena);
    Ok(Searcher {
        anchor: if hirs.iter().all(is_anchored) { Anchor::Start } else { Anchor::None },
        ..basic(
            Extent::ZERO,
            Filters::none(input == Haystack::Text),
            &classes,
            program,
            groups(&Hir::empty(), arena),
            arena,
        )
    })
}

/// Members with look-around would slow the others down, and a union that is over a limit is halved.
fn unions<'a>(
    hirs: Vec<Hir>,
    search: &SearchOptions,
    budget: &Budget,
    arena: &'a Arena,
) -> Result<Vec<Searcher<'a>>, PatternError> {
    let (around, plain): (Vec<_>, Vec<_>) = hirs.into_iter().partition(has_look_around);
    let (mut pending, mut unions) = (Vec::from([&around[..], &plain[..]]), Vec::new());
    pending.retain(|members| !members.is_empty());
    while let Some(members) = pending.pop() {
        match plan(&Hir::alternation(members.into()), "", search, budget.clone(), arena) {
            Ok(union) => unions.push(union),
            Err(_) if unions.len() + pending.len() + 2 <= MOST_SOURCES && members.len() > 1 => {
                pending.extend(<[_; 2]>::from(members.split_at(members.len() / 2)));
            }
            Err(error) => return Err(error.for_whole_set()),
        }
    }
    Ok(unions)
}
