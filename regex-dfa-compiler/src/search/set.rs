//! What the patterns of a set share.

use alloc::vec::Vec;

use regex_dfa_tables::automaton::Cells;
use regex_dfa_tables::search::{MOST_SOURCES, Pass, Plan, Set, Strategy};
use regex_syntax::hir::Hir;

use super::atoms::{self, Finder};
use super::bytes::first_bytes;
use super::options::{Effort, SearchOptions};
use super::pattern::{columns, starts_anchored, symbols_for};
use super::plan::plan_parsed;
use super::program::{Builder, FAIL};
use crate::bytes::Bytes;
use crate::construction::thompson::{Nfa, Node};
use crate::construction::{
    Budget, Classes, Exceeded, Expr, Haystack, Limits, PatternError, has_look_around, without_groups,
};
use crate::encode::Arena;

/// Fewer members than these are quicker to search for one by one, with vectors, than in a shared pass.
const FEWEST_WITH_ATOMS: usize = 5;
const FEWEST_FLOATING: usize = 4;

/// A longer counted repeat can multiply the states of a shared DFA.
const LONGEST_PASSED_REPEAT: u32 = 16;

/// What the patterns of a set share.
#[derive(Debug)]
pub struct SetPlan<'a> {
    /// How members are ruled out.
    pub set: Set<'a>,
    /// The plans that find where the first of all members starts.
    pub unions: Vec<Plan<'a>>,
}

/// Compiles what `patterns` share.
///
/// # Errors
///
/// If a pattern is malformed, or all together are over a limit.
pub fn plan_set<'a>(
    patterns: &[&str],
    search: &SearchOptions,
    arena: &'a Arena,
) -> Result<SetPlan<'a>, PatternError> {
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
        if can_pass && starts_anchored(&hir) {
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
    let is_union_quick = can_all_pass && unions.len() == 1;
    let has_prefilter = |union: &Plan<'_>| match union.strategy {
        Strategy::Literal(_) => true,
        Strategy::Filtered(filtered) => filtered.filters.factor.is_some(),
        Strategy::Lazy(lazy) => lazy.filters.factor.is_some(),
        _ => false,
    };
    let set = Set {
        atoms: (!with_atoms.is_empty()).then(|| atoms::table(&with_atoms, arena)),
        pass,
        direct: cells(&direct, arena),
        is_union_quick,
        is_union_filtered: is_union_quick && has_prefilter(&unions[0]),
        starters: if unions.is_empty() { &[] } else { starters(&firsts, arena) },
    };
    Ok(SetPlan { set, unions })
}

fn cells<'a>(indices: &[usize], arena: &'a Arena) -> Cells<'a> {
    arena.cells(&indices.iter().map(|&index| index as u32).collect::<Vec<_>>())
}

fn starters<'a>(firsts: &[Bytes], arena: &'a Arena) -> &'a [u8] {
    let row = firsts.len().div_ceil(64) * 8;
    let mut rows = alloc::vec![0; 256 * row];
    for (member, bytes) in firsts.iter().enumerate() {
        bytes.iter().for_each(|byte| rows[usize::from(byte) * row + member / 8] |= 1 << (member % 8));
    }
    arena.list(&rows)
}

fn pass<'a>(
    hirs: &[Hir],
    members: &[usize],
    input: Haystack,
    mut budget: Budget,
    arena: &'a Arena,
) -> Result<Pass<'a>, Exceeded> {
    let hirs: Vec<_> = members.iter().map(|&index| hirs[index].clone()).collect();
    let can_be_empty = hirs.iter().any(|hir| hir.properties().minimum_len() <= Some(0));
    let symbols = symbols_for(&Hir::concat(hirs.clone()), can_be_empty, input);
    let exprs = hirs.iter().map(|hir| Expr::from_hir(hir, symbols, &mut budget)).collect::<Result<_, _>>()?;
    let (classes, short) = Classes::of(&Expr::Union(exprs), symbols, &mut budget)?;
    let columns = columns(&classes, &short, arena);
    let (mut builder, mut entries) = (Builder::new(&columns), Vec::new());
    for (&index, expr) in members.iter().zip(short.children()) {
        let end = builder.push(Node::Save(index as u32, FAIL))?;
        entries.push(builder.add(&expr.with_shared_prefixes(), end)?);
    }
    let forward = builder.chain(&entries)?;
    Ok(Pass {
        program: arena.one(builder.finish(forward, 0, columns, arena)),
        members: cells(members, arena),
        is_anchored: hirs.iter().all(starts_anchored),
    })
}

/// Members with look-around would slow the others down, and a union that is over a limit is halved.
fn unions<'a>(
    hirs: Vec<Hir>,
    search: &SearchOptions,
    budget: &Budget,
    arena: &'a Arena,
) -> Result<Vec<Plan<'a>>, PatternError> {
    let (around, plain): (Vec<_>, Vec<_>) = hirs.into_iter().partition(has_look_around);
    let (mut pending, mut unions) = (Vec::from([&around[..], &plain[..]]), Vec::new());
    pending.retain(|members| !members.is_empty());
    while let Some(members) = pending.pop() {
        match plan_parsed(&Hir::alternation(members.into()), "", search, budget.clone(), arena) {
            Ok(union) => unions.push(union),
            Err(_) if unions.len() + pending.len() + 2 <= MOST_SOURCES && members.len() > 1 => {
                pending.extend(<[_; 2]>::from(members.split_at(members.len() / 2)));
            }
            Err(error) => return Err(error.for_whole_set()),
        }
    }
    Ok(unions)
}
