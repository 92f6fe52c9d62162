//! Translating an expression into operations on masks of offsets.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use super::CondenserData;
use super::bit_analysis::{
    Edges, List, LocalState, MOST_DISTANCE, block_width, local_states, simplify, single_bytes,
};
use super::byte_view::{ByteView, Bytes};
use crate::construction::sorted::SortedMap;
use crate::construction::{Expr, Operator, SymbolSet, Term};

/// The result of an [`Operation`], named by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mask(pub usize);

/// One step of a [`BitProgram`]. See `Bits` for what each does at run time.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operation {
    /// Offset 0.
    Start,
    /// The offsets of some bytes.
    Class(Box<Bytes>),
    /// The offsets in both.
    And(Mask, Mask),
    /// The offsets in either.
    Or(Mask, Mask),
    /// The offsets in the first only.
    Without(Mask, Mask),
    /// Offsets moved forward by a distance.
    Advance(Mask, u32),
    /// Offsets moved over any run of a class.
    Run(Mask, Mask),
    /// Opens a loop. Its value starts as the given offsets, and grows with each round.
    Loop(Mask),
    /// Closes the given loop: its value grows by the second mask, which is also the result.
    Until(Mask, Mask),
}

/// The kind of a program's masks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Masks {
    /// 64 offsets, with bits carried into the next block.
    Carried,
    /// 128 offsets, and no more.
    Wide,
}

/// Straight-line code, but for the loops that some starred groups need.
#[derive(Clone, Debug)]
pub struct BitProgram {
    /// The steps, in order.
    pub operations: Vec<Operation>,
    /// For each step, whether it follows a match from the start, rather than describing the text.
    pub follows_match: Vec<bool>,
    /// Where the input may end.
    pub result: Mask,
    /// What the steps work on.
    pub masks: Masks,
    /// The longest match that is read byte by byte.
    pub longest: Option<usize>,
    /// How short text that is not ASCII gets to use the program.
    pub condenser: Option<CondenserData>,
}

impl BitProgram {
    pub(crate) fn new(terms: &[Term<Expr>], view: &ByteView) -> Option<Self> {
        Self::with_masks(terms, view, Masks::Carried).or_else(|| Self::with_masks(terms, view, Masks::Wide))
    }

    fn with_masks(terms: &[Term<Expr>], view: &ByteView, masks: Masks) -> Option<Self> {
        let left = most_operations(view, masks);
        let mut builder = Builder {
            operations: Vec::new(),
            follows_match: Vec::new(),
            known: SortedMap::default(),
            left,
            depth: 0,
        };
        let start = builder.push(Operation::Start)?;
        let mut stack = Vec::new();
        for term in terms {
            let mask = match term {
                Term::Pattern(expr) => {
                    builder.after(&simplify(expr, view, Edges { at_start: true, at_end: true })?, start)?
                }
                Term::Everything => return None,
                Term::Apply(operator) => {
                    let (right, left) = (stack.pop()?, stack.pop()?);
                    builder.push(match operator {
                        Operator::And => Operation::And(left, right),
                        Operator::Or => Operation::Or(left, right),
                        Operator::Minus => Operation::Without(left, right),
                    })?
                }
            };
            stack.push(mask);
        }
        let result = stack.pop()?;
        Some(Self {
            operations: builder.operations,
            follows_match: builder.follows_match,
            result,
            masks,
            longest: view.lengths.most,
            condenser: view.condenser.clone(),
        })
    }
}

/// The size past which a table is faster: it takes about as long for a byte as for ten operations,
/// or five wide ones.
fn most_operations(view: &ByteView, masks: Masks) -> usize {
    let (least, most) = (view.lengths.least, view.lengths.most.unwrap_or(usize::MAX));
    match masks {
        Masks::Carried => most.min(least.saturating_mul(2).clamp(10, 24)) * 10,
        Masks::Wide if least < 112 => most.min(least + least / 4).min(80) * 5,
        Masks::Wide => 0,
    }
}

/// Every method gives `None` once the program is not worth having.
struct Builder {
    operations: Vec<Operation>,
    follows_match: Vec<bool>,
    known: SortedMap<Operation, Mask>,
    /// The cost that the program may still add.
    left: usize,
    depth: usize,
}

impl Builder {
    fn push(&mut self, operation: Operation) -> Option<Mask> {
        if let Some(&mask) = self.known.get(&operation) {
            return Some(mask);
        }
        let follows = |mask: &Mask| self.follows_match[mask.0];
        self.follows_match.push(match &operation {
            Operation::Class(_) => false,
            Operation::And(a, b) | Operation::Or(a, b) | Operation::Without(a, b) | Operation::Run(a, b) => {
                follows(a) || follows(b)
            }
            Operation::Advance(offsets, _) => follows(offsets),
            Operation::Start | Operation::Loop(_) | Operation::Until(..) => true,
        });
        let mask = Mask(self.operations.len());
        if !matches!(operation, Operation::Loop(_)) && (self.depth == 0 || !self.follows_match[mask.0]) {
            self.known.insert(operation.clone(), mask);
        }
        // The end of a loop is often mispredicted.
        self.left = self.left.checked_sub(match operation {
            Operation::Loop(_) => 30,
            Operation::Run(..) => 3,
            Operation::Class(_) => 2,
            _ => 1,
        })?;
        self.operations.push(operation);
        Some(mask)
    }

    fn class(&mut self, set: &SymbolSet) -> Option<Mask> {
        self.push(Operation::Class(Bytes::matching(|byte| set.contains(byte.into())).into()))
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
    fn after(&mut self, expr: &Expr, mut from: Mask) -> Option<Mask> {
        if let Some(width) = block_width(expr) {
            let last_bytes = self.last_bytes(expr)?;
            return self.after_block(from, width, last_bytes);
        }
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
        if let Some(states) = local_states(body) {
            return self.after_local(&states, from);
        }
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
        let open = self.push(Operation::Loop(entries))?;
        self.depth += 1;
        let ends = self.after(&round, open)?;
        self.depth -= 1;
        let ends = self.push(Operation::Until(open, ends))?;
        self.either(first, ends)
    }

    /// A list needs no rounds either. Every field of the text is checked at once, from the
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

    /// A loop in which each byte decides the state needs no rounds: it is one run over the bytes
    /// that may follow the byte before them.
    fn after_local(&mut self, states: &[LocalState], from: Mask) -> Option<Mask> {
        let (mut allowed, mut last) = (None, SymbolSet::default());
        for state in states.iter().filter(|state| !state.entered_by.ranges().is_empty()) {
            let (entered_by, left_by) = (self.class(&state.entered_by)?, self.class(&state.left_by)?);
            let pairs = self.then(entered_by, 1, left_by)?;
            allowed = Some(self.either(allowed, pairs)?);
            if state.accepts {
                last = last.union(&state.entered_by);
            }
        }
        let first = self.class(&states.first()?.left_by)?;
        let second = self.after_block(from, 1, first)?;
        let run = self.push(Operation::Run(second, allowed?))?;
        let last = self.class(&last)?;
        let ends = self.then(last, 1, run)?;
        self.either(states[0].accepts.then_some(from), ends)
    }
}
