//! Thompson's construction, from the end of the pattern to its start. It is linear where followpos can
//! be quadratic, and has the shapes that give the regex crate's preferences.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::search::{Instruction, Program};

use crate::construction::{Classes, numbers};
use crate::construction::{Exceeded, Expr, Interner, SymbolSet};
use crate::encode::Arena;

/// In each direction. The working memory of a search holds a state of this many.
const MOST_INSTRUCTIONS: usize = 400_000;

/// Fewer choices are tried one by one.
const FEWEST_SWITCHED: usize = 4;

/// The cells and instructions that switches may add.
const SWITCH_ALLOWANCE: usize = 200_000;

/// `expr` has classes for symbols.
pub(super) fn build<'a>(expr: &Expr, classes: &Classes, arena: &'a Arena) -> Result<Program<'a>, Exceeded> {
    let mut builder = Builder::new(classes);
    let forward = builder.add(expr, Program::ACCEPT)?;
    let middle = builder.len();
    (builder.most, builder.allowance) = (middle as usize + MOST_INSTRUCTIONS, SWITCH_ALLOWANCE);
    let backward = builder.add(&expr.reversed().with_shared_prefixes(), Program::ACCEPT)?;
    Ok(builder.finish(forward, middle, backward, arena))
}

pub(super) struct Builder {
    code: Vec<u32>,
    most: usize,
    columns: usize,
    known_sets: Interner,
    sets: Vec<SymbolSet>,
    conditions: Vec<u64>,
    switches: Vec<u32>,
    allowance: usize,
}

type Entry = Result<u32, Exceeded>;

impl Builder {
    pub(super) fn new(classes: &Classes) -> Self {
        Self {
            code: [Instruction::Fail.encoded(), Instruction::Accept.encoded()].concat(),
            most: MOST_INSTRUCTIONS,
            columns: classes.alphabet.len() + 1,
            known_sets: Interner::new(),
            sets: Vec::new(),
            conditions: Vec::new(),
            switches: Vec::new(),
            allowance: SWITCH_ALLOWANCE,
        }
    }

    pub(super) fn finish(self, forward: u32, middle: u32, backward: u32, arena: &Arena) -> Program<'_> {
        let member_bytes = self.sets.len().div_ceil(8);
        let mut members = vec![0; member_bytes * self.columns];
        for (index, set) in self.sets.iter().enumerate() {
            numbers(set)
                .for_each(|class| members[class as usize * member_bytes + index / 8] |= 1 << (index % 8));
        }
        let conditions: Vec<_> =
            self.conditions.iter().flat_map(|condition| condition.to_le_bytes()).collect();
        Program {
            code: arena.cells(&self.code),
            forward,
            middle,
            backward,
            members: arena.list(&members),
            member_bytes,
            conditions: arena.list(&conditions),
            switches: arena.cells(&self.switches),
        }
    }

    /// Puts `instruction` in the place of the one with number `index`.
    pub(super) fn replace(&mut self, index: u32, instruction: Instruction) {
        self.code[index as usize * 2..][..2].copy_from_slice(&instruction.encoded());
    }

    pub(super) fn len(&self) -> u32 {
        (self.code.len() / 2) as u32
    }

    pub(super) fn push(&mut self, instruction: Instruction) -> Entry {
        let (index, [head, next]) = (self.len(), instruction.encoded());
        if index as usize > self.most {
            return Err(Exceeded::Instructions(MOST_INSTRUCTIONS));
        }
        self.code.push(head);
        self.code.push(next);
        Ok(index)
    }

    /// Adds `expr` with `next` after it, and gives its first instruction.
    pub(super) fn add(&mut self, expr: &Expr, mut next: u32) -> Entry {
        match expr {
            Expr::Set(members) => {
                let set = members.intern(&mut self.known_sets);
                if set == self.sets.len() {
                    self.sets.push(members.clone());
                }
                self.push(Instruction::Read { set: set as u32, next })
            }
            Expr::Assert(_) if *expr == Expr::EMPTY => Ok(next),
            Expr::Assert(condition) => {
                let known = self
                    .conditions
                    .iter()
                    .position(|&known| known == condition.0)
                    .unwrap_or(self.conditions.len());
                self.conditions.extend((known == self.conditions.len()).then_some(condition.0));
                self.push(Instruction::Assert { condition: known as u32, next })
            }
            Expr::Concat(parts) => {
                for part in parts.iter().rev() {
                    next = self.add(part, next)?;
                }
                Ok(next)
            }
            Expr::Group(index, body) => {
                next = self.push(Instruction::Save { slot: 2 * index - 1, next })?;
                next = self.add(body, next)?;
                self.push(Instruction::Save { slot: 2 * index - 2, next })
            }
            Expr::Look(..) => unreachable!("`around` takes every pattern with look-around"),
            Expr::Union(choices) => self.union(choices, next),
            Expr::Repeat { body, min, max, greedy } => self.repeat(body, *min, *max, *greedy, next),
        }
    }

    fn repeat(&mut self, body: &Expr, mut min: u32, max: Option<u32>, greedy: bool, exit: u32) -> Entry {
        let fork = |more| {
            if greedy {
                Instruction::Fork { first: more, next: exit }
            } else {
                Instruction::Fork { first: exit, next: more }
            }
        };
        let mut next = exit;
        if let Some(max) = max {
            for _ in min..max {
                let more = self.add(body, next)?;
                next = self.push(fork(more))?;
            }
        } else {
            let again = self.push(Instruction::Fail)?;
            let more = self.add(body, again)?;
            self.replace(again, fork(more));
            next = match min {
                0 if body.can_be_empty() => self.push(fork(more))?,
                0 => again,
                _ => more,
            };
            min = min.saturating_sub(1);
        }
        for _ in 0..min {
            let after = core::mem::replace(&mut next, 0);
            next = self.add(body, after)?;
            if next == after {
                break;
            }
        }
        Ok(next)
    }

    fn union(&mut self, choices: &[Expr], next: u32) -> Entry {
        let mut entries = Vec::with_capacity(choices.len());
        for choice in choices {
            entries.push(self.add(choice, next)?);
        }
        if choices.len() < FEWEST_SWITCHED || self.allowance < self.columns {
            return self.chain(&entries);
        }
        let (mut candidates, mut firsts) = (vec![Vec::new(); self.columns], Vec::new());
        for (choice, &entry) in choices.iter().zip(&entries) {
            firsts.clear();
            if add_firsts(choice, &mut firsts) {
                firsts = (0..self.columns as u32).collect();
            }
            for &class in &firsts {
                let list = &mut candidates[class as usize];
                if list.last() != Some(&entry) {
                    list.push(entry);
                }
            }
        }
        let (mut lists, mut cost) = (Interner::new(), self.columns);
        let numbers: Vec<_> = candidates.iter().map(|list| lists.intern(list)).collect();
        cost +=
            (0..lists.len()).map(|list| lists.get(list).len()).sum::<usize>().saturating_sub(choices.len());
        if cost > self.allowance || cost > self.columns + 2 * choices.len() {
            return self.chain(&entries);
        }
        self.allowance -= cost;
        let chains =
            (0..lists.len()).map(|list| self.chain(lists.get(list))).collect::<Result<Vec<_>, _>>()?;
        let row = self.switches.len() as u32;
        self.switches.extend(numbers.iter().map(|&list| chains[list]));
        self.push(Instruction::Switch { row })
    }

    /// Tries `entries` in order.
    pub(super) fn chain(&mut self, entries: &[u32]) -> Entry {
        let Some((&last, others)) = entries.split_last() else { return Ok(Program::FAIL) };
        others.iter().rev().try_fold(last, |next, &first| self.push(Instruction::Fork { first, next }))
    }
}

/// Adds the classes that a match of `expr` can start with, and says whether it can be empty.
pub(super) fn add_firsts(expr: &Expr, firsts: &mut Vec<u32>) -> bool {
    match expr {
        Expr::Set(set) => {
            firsts.extend(numbers(set));
            false
        }
        Expr::Union(choices) => {
            choices.iter().fold(false, |is_empty, choice| add_firsts(choice, firsts) | is_empty)
        }
        Expr::Repeat { body, min, .. } => add_firsts(body, firsts) || *min == 0,
        _ => expr.children().iter().all(|part| add_firsts(part, firsts)),
    }
}
