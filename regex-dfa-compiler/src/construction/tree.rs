//! The syntax tree with numbered leaves, in which counted repeats are written out.

use alloc::vec;
use alloc::vec::Vec;

use super::positions::{Position, PositionId, Positions};
use super::{Budget, Exceeded, Expr, Limits};
use regex_dfa_tables::context::Condition;

/// The index of a node. Children come before their parent, so no pass needs recursion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NodeId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NodeKind {
    Leaf(PositionId),
    Assert(Condition),
    Concat,
    Union,
    Optional { greedy: bool },
    Star { greedy: bool },
    Plus { greedy: bool },
    Group(u32),
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub kind: NodeKind,
    pub children: Vec<NodeId>,
}

/// One rule followed by its end marker. The root is the last node.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    pub nodes: Vec<Node>,
}

impl Tree {
    /// Builds the tree of `expr`, and adds its leaves to `positions`.
    pub(crate) fn new(expr: &Expr, positions: &mut Positions, budget: &mut Budget) -> Result<Self, Exceeded> {
        let mut builder = Builder { nodes: Vec::new(), positions, budget };
        let body = builder.add(expr)?;
        let marker = builder.leaf(builder.positions.end_marker())?;
        builder.node(NodeKind::Concat, vec![body, marker])?;
        Ok(Self { nodes: builder.nodes })
    }
}

struct Builder<'a> {
    nodes: Vec<Node>,
    positions: &'a mut Positions,
    budget: &'a mut Budget,
}

impl Builder<'_> {
    fn node(&mut self, operator: NodeKind, children: Vec<NodeId>) -> Result<NodeId, Exceeded> {
        self.budget.spend(50)?;
        self.nodes.push(Node { kind: operator, children });
        Ok(NodeId(self.nodes.len() - 1))
    }

    fn leaf(&mut self, position: Position) -> Result<NodeId, Exceeded> {
        if self.positions.list.len() > Limits::POSITIONS {
            return Err(Exceeded::Positions);
        }
        let id = self.positions.push(position);
        self.node(NodeKind::Leaf(id), Vec::new())
    }

    fn add(&mut self, expr: &Expr) -> Result<NodeId, Exceeded> {
        let operator = match *expr {
            Expr::Set(ref set) => {
                let position = self.positions.reading(set);
                return self.leaf(position);
            }
            Expr::Repeat { ref body, min, max, greedy } => return self.repeat(body, min, max, greedy),
            Expr::Assert(condition) => {
                self.positions.note(condition);
                NodeKind::Assert(condition)
            }
            Expr::Look(..) => unreachable!("`around` takes every pattern with look-around"),
            Expr::Concat(_) => NodeKind::Concat,
            Expr::Union(_) => NodeKind::Union,
            Expr::Group(index, _) => NodeKind::Group(index),
        };
        let mut children = Vec::new();
        for child in expr.children() {
            children.push(self.add(child)?);
        }
        self.node(operator, children)
    }

    /// The shapes are those that give the regex crate's preferences among matches.
    fn repeat(&mut self, body: &Expr, min: u32, max: Option<u32>, greedy: bool) -> Result<NodeId, Exceeded> {
        let count = max.unwrap_or(min.max(1)) as usize;
        if count == 0 {
            return self.node(NodeKind::Assert(Condition::ALWAYS), Vec::new());
        }
        let (first_node, first_position) = (self.nodes.len(), self.positions.list.len());
        let mut copies = vec![self.add(body)?];
        let (nodes, leaves) = (first_node..self.nodes.len(), self.positions.list.len() - first_position);
        while copies.len() < count {
            self.copy(nodes.clone(), copies.len() * leaves)?;
            copies.push(NodeId(self.nodes.len() - 1));
        }
        let mut tail = None;
        if max.is_some() {
            self.positions.relate_copies(first_position + min as usize * leaves, leaves);
            // Nested as `(x(x)?)?`: side by side, each copy would be followed by all later ones.
            for copy in copies.split_off(min as usize).into_iter().rev() {
                let inner = self.sequence(core::iter::once(copy).chain(tail).collect())?;
                tail = Some(self.node(NodeKind::Optional { greedy }, vec![inner])?);
            }
        } else {
            let last = copies.split_off(count - 1);
            tail = Some(if min > 0 {
                self.node(NodeKind::Plus { greedy }, last)?
            } else if body.can_be_empty() {
                let plus = self.node(NodeKind::Plus { greedy }, last)?;
                self.node(NodeKind::Optional { greedy }, vec![plus])?
            } else {
                self.node(NodeKind::Star { greedy }, last)?
            });
        }
        copies.extend(tail);
        self.sequence(copies)
    }

    fn sequence(&mut self, parts: Vec<NodeId>) -> Result<NodeId, Exceeded> {
        if let [only] = parts[..] { Ok(only) } else { self.node(NodeKind::Concat, parts) }
    }

    /// Appends a copy of a subtree whose leaves are numbered `position_shift` higher.
    fn copy(&mut self, nodes: core::ops::Range<usize>, position_shift: usize) -> Result<(), Exceeded> {
        let node_shift = self.nodes.len() - nodes.start;
        for index in nodes {
            let Node { kind: operator, ref children } = self.nodes[index];
            if let NodeKind::Leaf(id) = operator {
                let position = self.positions.list[id.index()];
                let family = position.family.map(|first| PositionId(first.0 + position_shift as u32));
                self.leaf(Position { family, ..position })?;
            } else {
                let children = children.iter().map(|child| NodeId(child.0 + node_shift)).collect();
                self.node(operator, children)?;
            }
        }
        Ok(())
    }
}
