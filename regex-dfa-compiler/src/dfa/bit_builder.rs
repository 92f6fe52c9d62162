//! Translating an expression into operations on masks of offsets.

use alloc::vec;
use alloc::vec::Vec;

use super::bit_analysis::{List, MOST_DISTANCE, block_width, bytes_in, first_bytes, single_bytes};
use super::bit_facts::Facts;
use super::{Mask, Operation};
use crate::bytes::Bytes;
use crate::construction::{Expr, SymbolSet};
use crate::sorted::SortedMap;

/// Every method gives `None` once the program is not worth having.
#[derive(Default)]
pub(super) struct Builder {
    pub operations: Vec<Operation>,
    facts: Vec<Facts>,
    /// The parts to match with [`after_field`](Self::after_field).
    shared_fields: Vec<Expr>,
    /// The parts that could be matched so, once for each time.
    fields: Vec<Expr>,
    known: SortedMap<Operation, Mask>,
    /// The cost that the program may still add.
    left: usize,
    depth: usize,
}

impl Builder {
    pub(super) fn new(most_operations: usize, shared_fields: Vec<Expr>) -> Self {
        Self { left: most_operations, shared_fields, ..Self::default() }
    }

    /// The fields that were matched more than once.
    pub(super) fn repeated_fields(&self) -> Vec<Expr> {
        let repeated =
            self.fields.iter().enumerate().filter(|(index, field)| self.fields[..*index].contains(field));
        repeated.map(|(_, field)| field.clone()).collect()
    }

    pub(super) fn push(&mut self, operation: Operation) -> Option<Mask> {
        if let Some(&mask) = self.known.get(&operation) {
            return Some(mask);
        }
        self.facts.push(Facts::new(&operation, &self.facts));
        let mask = Mask(self.operations.len());
        if !matches!(operation, Operation::Loop(_)) && (self.depth == 0 || !self.facts[mask.0].follows_match)
        {
            self.known.insert(operation.clone(), mask);
        }
        self.left = self.left.checked_sub(operation.cost())?;
        self.operations.push(operation);
        Some(mask)
    }

    fn class(&mut self, set: &SymbolSet) -> Option<Mask> {
        self.push(Operation::Class(to_bytes(set).into()))
    }

    fn either(&mut self, a: Option<Mask>, b: Mask) -> Option<Mask> {
        a.map_or(Some(b), |a| self.push(Operation::Or(a, b)))
    }

    fn advance(&mut self, offsets: Mask, distance: u32) -> Option<Mask> {
        if distance == 0 { Some(offsets) } else { self.push(Operation::Advance(offsets, distance)) }
    }

    /// The offsets of `mask` that are `distance` after one of `earlier`.
    fn then(&mut self, earlier: Mask, distance: u32, mask: Mask) -> Option<Mask> {
        let moved = self.advance(earlier, distance)?;
        self.push(Operation::And(moved, mask))
    }

    /// The last byte of each match of a fixed-width `expr`, anywhere in the text. Equal parts of
    /// a pattern share these masks.
    fn last_bytes(&mut self, expr: &Expr) -> Option<Mask> {
        if let Some(set) = single_bytes(expr) {
            return self.class(&set);
        }
        match expr {
            Expr::Union(choices) => choices.iter().try_fold(None, |all, choice| {
                let mask = self.last_bytes(choice)?;
                self.either(all, mask).map(Some)
            })?,
            Expr::Repeat { body, min, .. } => {
                let (once, width) = (self.last_bytes(body)?, body.width()?);
                let (mut mask, mut count) = (once, 1);
                while count < *min {
                    let more = count.min(min - count);
                    (mask, count) = (self.then(mask, more * width, mask)?, count + more);
                }
                Some(mask)
            }
            _ => self.last_bytes_of_sequence(expr.children()),
        }
    }

    fn last_bytes_of_sequence(&mut self, parts: &[Expr]) -> Option<Mask> {
        let mut mask = self.last_bytes(parts.first()?)?;
        for part in &parts[1..] {
            let last = self.last_bytes(part)?;
            mask = self.then(mask, part.width()?, last)?;
        }
        Some(mask)
    }

    fn after_block(&mut self, from: Mask, width: u32, last_bytes: Mask) -> Option<Mask> {
        let last = self.then(from, width - 1, last_bytes)?;
        self.advance(last, 1)
    }

    /// Where matches of `expr` end that start at `from`.
    pub(super) fn after(&mut self, expr: &Expr, from: Mask) -> Option<Mask> {
        if let Some(width) = block_width(expr) {
            let last_bytes = self.last_bytes(expr)?;
            return self.after_block(from, width, last_bytes);
        }
        if self.is_field(expr, from) {
            if self.shared_fields.contains(expr) {
                return self.after_field(expr, from);
            }
            self.fields.push(expr.clone());
        }
        self.after_parts(expr, from)
    }

    /// Whether `expr` is a choice or a count that starts where a run of its own bytes does, and has no loop.
    fn is_field(&self, expr: &Expr, from: Mask) -> bool {
        let is_loop = |part: &Expr| matches!(part, Expr::Repeat { body, max: None, .. } if single_bytes(body).is_none());
        matches!(expr, Expr::Union(_) | Expr::Repeat { max: Some(_), .. })
            && !expr.can_be_empty()
            && !expr.any(&is_loop)
            && self.facts[from.0].behind.and(&to_bytes(&bytes_in(core::slice::from_ref(expr)))) == Bytes::NONE
    }

    /// A field is matched once for the whole text, from the start of each run of its bytes. Each use of it, like
    /// each number of an IP address, is then just a run.
    fn after_field(&mut self, field: &Expr, from: Mask) -> Option<Mask> {
        let inside = self.class(&bytes_in(core::slice::from_ref(field)))?;
        let continued = self.advance(inside, 1)?;
        let starts = self.push(Operation::Without(inside, continued))?;
        let (ends, reached) = (self.after_parts(field, starts)?, self.push(Operation::Run(from, inside))?);
        self.push(Operation::And(reached, ends))
    }

    fn after_parts(&mut self, expr: &Expr, mut from: Mask) -> Option<Mask> {
        match expr {
            Expr::Union(choices) => self.after_any(choices, from),
            Expr::Repeat { body, min, max, .. } => self.after_repeat(body, *min, *max, from),
            _ => {
                for part in expr.children() {
                    from = self.after(part, from)?;
                }
                Some(from)
            }
        }
    }

    fn after_any(&mut self, choices: &[Expr], from: Mask) -> Option<Mask> {
        let mut by_width = SortedMap::<_, Vec<_>>::default();
        for choice in choices {
            by_width.get_or_add(block_width(choice), Vec::new).push(choice.clone());
        }
        let mut all = None;
        for (width, choices) in by_width {
            for choice in if width.is_some() { vec![Expr::Union(choices)] } else { choices } {
                let ends = self.after(&choice, from)?;
                all = Some(self.either(all, ends)?);
            }
        }
        all
    }

    fn after_repeat(&mut self, body: &Expr, min: u32, max: Option<u32>, mut from: Mask) -> Option<Mask> {
        let set = single_bytes(body);
        let ends_in_plus = max.is_none() && set.is_none();
        let mut required = if ends_in_plus { min.saturating_sub(1) } else { min };
        let at_once = block_width(body).map_or(1, |width| MOST_DISTANCE / width);
        while required > 0 {
            let count = required.min(at_once);
            let copies =
                Expr::Repeat { body: body.clone().into(), min: count, max: Some(count), greedy: true };
            from = self.after(if count == 1 { body } else { &copies }, from)?;
            required -= count;
        }
        match (set, max.map(|max| max - min)) {
            (None, None) => {
                let ends = self.after_plus(body, from)?;
                self.either((min == 0).then_some(from), ends)
            }
            (Some(set), optional @ (None | Some(3..))) => {
                let class = self.class(&set)?;
                let run = self.push(Operation::Run(from, class))?;
                let Some(optional) = optional else { return Some(run) };
                let (mut near, mut reach) = (from, 0);
                while reach < optional {
                    let more = (reach + 1).min(optional - reach).min(MOST_DISTANCE);
                    let further = self.advance(near, more)?;
                    (near, reach) = (self.either(Some(near), further)?, reach + more);
                }
                self.push(Operation::And(run, near))
            }
            (_, Some(optional)) => (0..optional).try_fold(from, |from, _| {
                let ends = self.after(body, from)?;
                self.either(Some(from), ends)
            }),
        }
    }

    fn after_plus(&mut self, body: &Expr, from: Mask) -> Option<Mask> {
        if let Some(list) = List::of(body) {
            return self.after_list(&list, from);
        }
        // A round takes all that it can of a class at once. Without one, it gains a few bytes only.
        let is_run = |part: &Expr| matches!(part, Expr::Repeat { body, min, max, .. } if *max != Some(*min) && single_bytes(body).is_some());
        let (singles, others): (Vec<_>, Vec<_>) = match body {
            Expr::Union(choices) => {
                choices.iter().cloned().partition(|choice| single_bytes(choice).is_some())
            }
            _ => (Vec::new(), vec![body.clone()]),
        };
        if self.depth > 0 || (singles.is_empty() && !body.any(&is_run)) {
            return None;
        }
        let run = (!singles.is_empty()).then_some(Expr::Union(singles));
        let head = run.clone().map(|run| run.at_least(1));
        let first = match &head {
            Some(head) => Some(self.after(head, from)?),
            None => None,
        };
        let round =
            Expr::Concat([Expr::Union(others)].into_iter().chain(run.map(|run| run.at_least(0))).collect());
        let entries = self.either(first, from)?;
        let (starts, open) = (self.class(&first_bytes(&round))?, self.push(Operation::Loop(entries))?);
        self.depth += 1;
        let ends = self.after(&round, open)?;
        self.depth -= 1;
        let ends = self.push(Operation::Until(open, ends, starts))?;
        self.either(first, ends)
    }

    /// A list needs no rounds. Every field of the text is checked at once, from the
    /// separator before it, and then one run passes over those that are right.
    fn after_list(&mut self, list: &List, from: Mask) -> Option<Mask> {
        let separators = self.class(&list.separator)?;
        let field_starts = self.advance(separators, 1)?;
        let tail_ends = self.after(&list.tail, field_starts)?;
        let field_ends = self.after(&list.head, tail_ends)?;
        let (inside, between) =
            (self.class(&list.inside)?, self.push(Operation::And(separators, field_ends))?);
        let passable = self.push(Operation::Or(inside, between))?;
        let head_ends = self.after(&list.head, from)?;
        let entries = self.after_block(head_ends, 1, separators)?;
        let reached = self.push(Operation::Run(entries, passable))?;
        self.push(Operation::And(reached, tail_ends))
    }
}

fn to_bytes(set: &SymbolSet) -> Bytes {
    let mut bytes = Bytes::NONE;
    set.ranges().iter().for_each(|&(first, last)| bytes.insert(first as u8, last as u8));
    bytes
}
