//! Thompson's NFA for some rules, with the shapes that give the regex crate's preferences.

use alloc::vec;
use alloc::vec::Vec;

use crate::construction::{Budget, Exceeded, Expr, Limits, SymbolSet};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct NodeId(pub u32);

#[derive(Clone, Copy)]
pub(super) enum Node<'e> {
    Read(&'e SymbolSet, NodeId),
    /// The first is preferred.
    Fork(NodeId, NodeId),
    Save(u32, NodeId),
    /// The index of one of the graph's assertions.
    Assert(usize, NodeId),
    Accept,
    Fail,
}

pub(super) struct Graph<'e> {
    pub nodes: Vec<Node<'e>>,
    /// For a node in an optional copy of a counted repeat, the same node in the last such copy. Of two in one
    /// family, that with the higher number has more copies left.
    pub families: Vec<Option<NodeId>>,
    /// Where each rule starts.
    pub entries: Vec<NodeId>,
    /// The distinct look-arounds and conditions.
    pub assertions: Vec<&'e Expr>,
}

type Entry = Result<NodeId, Exceeded>;

impl<'e> Graph<'e> {
    pub(super) fn new(rules: &'e [Expr], budget: &mut Budget) -> Result<Self, Exceeded> {
        let mut graph =
            Self { nodes: Vec::new(), families: Vec::new(), entries: Vec::new(), assertions: Vec::new() };
        for expr in rules {
            let accept = graph.push(Node::Accept, budget)?;
            let entry = graph.add(expr, accept, budget)?;
            graph.entries.push(entry);
        }
        Ok(graph)
    }

    fn push(&mut self, node: Node<'e>, budget: &mut Budget) -> Entry {
        budget.spend(20)?;
        if self.nodes.len() > 2 * Limits::POSITIONS {
            return Err(Exceeded::Positions);
        }
        self.nodes.push(node);
        self.families.push(None);
        Ok(NodeId(self.nodes.len() as u32 - 1))
    }

    /// Adds `expr` with `next` after it.
    fn add(&mut self, expr: &'e Expr, next: NodeId, budget: &mut Budget) -> Entry {
        budget.spend(10)?;
        let node = match expr {
            Expr::Set(set) => Node::Read(set, next),
            _ if *expr == Expr::EMPTY => return Ok(next),
            Expr::Assert(_) | Expr::Look(..) => {
                budget.spend(self.assertions.len() * 10)?;
                let known =
                    self.assertions.iter().position(|&known| core::ptr::eq(known, expr) || known == expr);
                self.assertions.extend(known.is_none().then_some(expr));
                Node::Assert(known.unwrap_or(self.assertions.len() - 1), next)
            }
            Expr::Concat(parts) => {
                return parts.iter().rev().try_fold(next, |next, part| self.add(part, next, budget));
            }
            Expr::Group(index, body) => {
                let end = self.push(Node::Save(2 * index - 1, next), budget)?;
                Node::Save(2 * index - 2, self.add(body, end, budget)?)
            }
            Expr::Union(choices) => {
                let Some((last, others)) = choices.split_last() else { return self.push(Node::Fail, budget) };
                return others.iter().rev().try_fold(self.add(last, next, budget)?, |later, choice| {
                    let first = self.add(choice, next, budget)?;
                    self.push(Node::Fork(first, later), budget)
                });
            }
            Expr::Repeat { body, min, max, greedy } => {
                return self.repeat(body, (*min, *max), *greedy, next, budget);
            }
        };
        self.push(node, budget)
    }

    fn repeat(
        &mut self,
        body: &'e Expr,
        (min, max): (u32, Option<u32>),
        greedy: bool,
        exit: NodeId,
        budget: &mut Budget,
    ) -> Entry {
        let fork = |more| if greedy { Node::Fork(more, exit) } else { Node::Fork(exit, more) };
        let (mut next, mut required) = (exit, min);
        if let Some(max) = max {
            let last_copy = self.nodes.len() as u32;
            for _ in min..max {
                let copy = self.nodes.len();
                let more = self.add(body, next, budget)?;
                for (family, same) in self.families[copy..].iter_mut().zip(last_copy..) {
                    family.get_or_insert(NodeId(same));
                }
                next = self.push(fork(more), budget)?;
            }
        } else {
            let again = self.push(Node::Fail, budget)?;
            let more = self.add(body, again, budget)?;
            self.nodes[again.0 as usize] = fork(more);
            next = match min {
                0 if body.can_be_empty() => self.push(fork(more), budget)?,
                0 => again,
                _ => more,
            };
            required = min.saturating_sub(1);
        }
        (0..required).try_fold(next, |next, _| self.add(body, next, budget))
    }

    /// For each assertion, whether each node can lead to it.
    pub(super) fn sources(&self, budget: &mut Budget) -> Result<Vec<Vec<bool>>, Exceeded> {
        let (mut before, mut places) =
            (vec![Vec::new(); self.nodes.len()], vec![Vec::new(); self.assertions.len()]);
        for (index, &node) in self.nodes.iter().enumerate() {
            match node {
                Node::Fork(first, second) => {
                    [first, second].iter().for_each(|to| before[to.0 as usize].push(index))
                }
                Node::Read(_, to) | Node::Save(_, to) | Node::Assert(_, to) => {
                    before[to.0 as usize].push(index)
                }
                Node::Accept | Node::Fail => {}
            }
            if let Node::Assert(assertion, _) = node {
                places[assertion].push(index);
            }
        }
        let flood = |mut pending: Vec<usize>| {
            let mut reached = vec![false; before.len()];
            budget.spend(before.len() / 8)?;
            while let Some(node) = pending.pop() {
                budget.spend(4)?;
                if !core::mem::replace(&mut reached[node], true) {
                    pending.extend(&before[node]);
                }
            }
            Ok(reached)
        };
        places.into_iter().map(flood).collect()
    }
}
