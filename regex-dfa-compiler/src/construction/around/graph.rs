//! Thompson's NFA for some rules, with their assertions numbered.

use alloc::vec;
use alloc::vec::Vec;

use crate::construction::thompson::{self, Entry, Nfa, NodeId};
use crate::construction::{Budget, Exceeded, Expr, Limits, SymbolSet};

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

struct Builder<'a, 'e> {
    graph: Graph<'e>,
    budget: &'a mut Budget,
}

impl<'e> Builder<'_, 'e> {
    fn push_own(&mut self, node: Node<'e>) -> Entry {
        self.budget.spend(20)?;
        if self.graph.nodes.len() > 2 * Limits::POSITIONS {
            return Err(Exceeded::Positions);
        }
        let id = self.next_id();
        self.graph.nodes.push(node);
        self.graph.families.push(None);
        Ok(id)
    }

    fn number(&mut self, assertion: &'e Expr) -> Result<usize, Exceeded> {
        let known = &mut self.graph.assertions;
        self.budget.spend(known.len() * 10)?;
        let number = known.iter().position(|&other| core::ptr::eq(other, assertion) || other == assertion);
        known.extend(number.is_none().then_some(assertion));
        Ok(number.unwrap_or(known.len() - 1))
    }
}

impl<'e> Nfa<'e> for Builder<'_, 'e> {
    fn next_id(&self) -> NodeId {
        NodeId(self.graph.nodes.len() as u32)
    }

    fn push(&mut self, node: thompson::Node<'e>) -> Entry {
        let node = match node {
            thompson::Node::Read(set, next) => Node::Read(set, next),
            thompson::Node::Fork(first, second) => Node::Fork(first, second),
            thompson::Node::Save(slot, next) => Node::Save(slot, next),
            thompson::Node::Assert(assertion, next) => Node::Assert(self.number(assertion)?, next),
            thompson::Node::Fail => Node::Fail,
        };
        self.push_own(node)
    }

    fn set_fork(&mut self, id: NodeId, first: NodeId, second: NodeId) {
        self.graph.nodes[id.0 as usize] = Node::Fork(first, second);
    }

    fn visit(&mut self) -> Result<(), Exceeded> {
        self.budget.spend(10)
    }

    fn copied(&mut self, copy: NodeId, last_copy: NodeId) {
        for (family, same) in self.graph.families[copy.0 as usize..].iter_mut().zip(last_copy.0..) {
            family.get_or_insert(NodeId(same));
        }
    }
}

impl<'e> Graph<'e> {
    pub(super) fn new(rules: &'e [Expr], budget: &mut Budget) -> Result<Self, Exceeded> {
        let graph =
            Self { nodes: Vec::new(), families: Vec::new(), entries: Vec::new(), assertions: Vec::new() };
        let mut builder = Builder { graph, budget };
        for expr in rules {
            let accept = builder.push_own(Node::Accept)?;
            let entry = builder.add(expr, accept)?;
            builder.graph.entries.push(entry);
        }
        Ok(builder.graph)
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
