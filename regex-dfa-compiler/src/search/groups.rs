//! A pattern's groups, and those that need no automaton.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::search::{Groups, Names, Offset};
use regex_syntax::hir::{Capture, Hir, HirKind};

use super::bytes::Extent;
use crate::construction::{Expr, Symbols};
use crate::encode::Arena;

pub(super) fn groups<'a>(hir: &Hir, static_count: Option<usize>, arena: &'a Arena) -> Groups<'a> {
    let (mut names, mut pending) = (vec![""], vec![hir]);
    while let Some(hir) = pending.pop() {
        pending.extend(hir.kind().subs());
        // A look-around is a group with the number 0.
        if let HirKind::Capture(group @ Capture { index: 1.., .. }) = hir.kind() {
            names.resize(names.len().max(group.index as usize + 1), "");
            names[group.index as usize] = group.name.as_deref().unwrap_or_default();
        }
    }
    let ends = names.iter().scan(0, |end, name| {
        *end += name.len() as u32;
        Some(*end)
    });
    let bounds = arena.cells(&core::iter::once(0).chain(ends).collect::<Vec<_>>());
    Groups {
        names: Names { text: arena.text(&names.concat()), bounds },
        static_len: static_count.map(|len| len + 1),
    }
}

/// The offset of each slot, if every match passes each once, a fixed distance from one of its ends.
pub(super) fn fixed_offsets(expr: &Expr, symbols: Symbols, slots: usize) -> Option<Vec<Offset>> {
    let mut steps = Vec::new();
    flatten(expr, symbols, &mut steps);
    let mut offsets = vec![None; slots];
    let mut measure = |steps: &[Step], offset: fn(usize) -> Offset| {
        steps.iter().try_fold(0_usize, |distance, step| match *step {
            Step::Text(len) => distance.checked_add(len?),
            Step::Slot(slot) => {
                offsets[slot] = Some(offset(distance));
                Some(distance)
            }
        })
    };
    measure(&steps, Offset::AfterStart);
    steps.reverse();
    measure(&steps, Offset::BeforeEnd);
    offsets.into_iter().collect()
}

enum Step {
    Slot(usize),
    /// So many bytes, if that is fixed.
    Text(Option<usize>),
}

fn flatten(expr: &Expr, symbols: Symbols, steps: &mut Vec<Step>) {
    match expr {
        Expr::Concat(parts) => parts.iter().for_each(|part| flatten(part, symbols, steps)),
        Expr::Group(index, body) => {
            steps.push(Step::Slot(2 * *index as usize - 2));
            flatten(body, symbols, steps);
            steps.push(Step::Slot(2 * *index as usize - 1));
        }
        _ => steps.push(Step::Text(Extent::of(expr, symbols).fixed())),
    }
}
