//! Thompson's NFA as a program, with a switch for each long list of choices.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::search::{Columns, Instruction, Program, ThreadBounds};

use crate::construction::thompson::{Entry, Nfa, Node, NodeId};
use crate::construction::{Exceeded, Expr, Interner, SymbolSet, numbers};
use crate::encode::Arena;

pub(super) const FAIL: NodeId = NodeId(Program::FAIL);
pub(super) const ACCEPT: NodeId = NodeId(Program::ACCEPT);

/// In each direction. The working memory of a search holds a state of this many.
const MOST_INSTRUCTIONS: usize = 400_000;

/// Fewer choices are tried one by one.
const FEWEST_SWITCHED: usize = 4;

/// The cells and instructions that switches may add.
const SWITCH_ALLOWANCE: usize = 200_000;

/// `expr` has classes for symbols, and so many `groups`.
pub(super) fn build<'a>(
    expr: &Expr,
    groups: usize,
    columns: Columns<'a>,
    arena: &'a Arena,
) -> Result<&'a Program<'a>, Exceeded> {
    let mut builder = Builder::new(&columns);
    let forward = builder.add(expr, ACCEPT)?;
    let middle = builder.next_id().0;
    (builder.most, builder.allowance) = (middle as usize + MOST_INSTRUCTIONS, SWITCH_ALLOWANCE);
    let bounds = builder.thread_bounds;
    let reverse = builder.add(&expr.reversed().with_shared_prefixes(), ACCEPT)?.0;
    Ok(arena.one(Program {
        middle,
        reverse,
        thread_bounds: bounds,
        ..builder.finish(forward, groups, columns, arena)
    }))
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
    thread_bounds: ThreadBounds,
}

impl Builder {
    pub(super) fn new(columns: &Columns<'_>) -> Self {
        Self {
            code: [Instruction::Fail.encoded(), Instruction::Accept.encoded()].concat(),
            most: MOST_INSTRUCTIONS,
            columns: columns.count(),
            known_sets: Interner::new(),
            sets: Vec::new(),
            conditions: Vec::new(),
            switches: Vec::new(),
            allowance: SWITCH_ALLOWANCE,
            thread_bounds: ThreadBounds { threads: 1, stack_words: 0 },
        }
    }

    /// The program, with no reverse half.
    pub(super) fn finish<'a>(
        self,
        forward: NodeId,
        groups: usize,
        columns: Columns<'a>,
        arena: &'a Arena,
    ) -> Program<'a> {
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
            columns,
            groups,
            forward: forward.0,
            middle: self.next_id().0,
            reverse: Program::FAIL,
            thread_bounds: self.thread_bounds,
            members: arena.list(&members),
            member_bytes,
            conditions: arena.list(&conditions),
            switches: arena.cells(&self.switches),
        }
    }

    /// Adds a place for an instruction.
    pub(super) fn reserve(&mut self) -> Entry {
        let id = self.next_id();
        if id.0 as usize > self.most {
            return Err(Exceeded::Instructions(MOST_INSTRUCTIONS));
        }
        self.code.extend_from_slice(&Instruction::Fail.encoded());
        Ok(id)
    }

    /// Puts `instruction` in a place.
    pub(super) fn write(&mut self, id: NodeId, instruction: Instruction) {
        match instruction {
            Instruction::Read { .. } => self.thread_bounds.threads += 1,
            Instruction::Fork { .. } => self.thread_bounds.stack_words += 2,
            Instruction::Save { .. } => self.thread_bounds.stack_words += 4,
            _ => {}
        }
        [self.code[id.0 as usize * 2], self.code[id.0 as usize * 2 + 1]] = instruction.encoded();
    }

    fn append(&mut self, instruction: Instruction) -> Entry {
        let id = self.reserve()?;
        self.write(id, instruction);
        Ok(id)
    }
}

impl<'e> Nfa<'e> for Builder {
    fn next_id(&self) -> NodeId {
        NodeId((self.code.len() / 2) as u32)
    }

    fn push(&mut self, node: Node<'e>) -> Entry {
        let instruction = match node {
            Node::Read(members, NodeId(next)) => {
                let set = members.intern(&mut self.known_sets);
                if set == self.sets.len() {
                    self.sets.push(members.clone());
                }
                Instruction::Read { set: set as u32, next }
            }
            Node::Assert(Expr::Assert(condition), NodeId(next)) => {
                let known = self.conditions.iter().position(|&known| known == condition.0);
                self.conditions.extend(known.is_none().then_some(condition.0));
                Instruction::Assert { condition: known.unwrap_or(self.conditions.len() - 1) as u32, next }
            }
            Node::Assert(..) => unreachable!("look-around is removed first"),
            Node::Fork(NodeId(first), NodeId(next)) => Instruction::Fork { first, next },
            Node::Save(slot, NodeId(next)) => Instruction::Save { slot, next },
            Node::Fail => return Ok(FAIL),
        };
        self.append(instruction)
    }

    fn set_fork(&mut self, id: NodeId, NodeId(first): NodeId, NodeId(next): NodeId) {
        self.write(id, Instruction::Fork { first, next });
    }

    fn choose(&mut self, choices: &'e [Expr], entries: &[NodeId]) -> Entry {
        if choices.len() < FEWEST_SWITCHED || self.allowance < self.columns {
            return self.chain(entries);
        }
        let (mut candidates, mut firsts) = (vec![Vec::new(); self.columns], Vec::new());
        for (choice, &NodeId(entry)) in choices.iter().zip(entries) {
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
            return self.chain(entries);
        }
        self.allowance -= cost;
        let mut chain = |list| self.chain(&lists.get(list).iter().copied().map(NodeId).collect::<Vec<_>>());
        let chains = (0..lists.len()).map(&mut chain).collect::<Result<Vec<_>, _>>()?;
        let row = self.switches.len() as u32;
        self.switches.extend(numbers.iter().map(|&list| chains[list].0));
        self.append(Instruction::Switch { row })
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
