//! followpos as lists in order of preference, for lazy repeats and leftmost-first search.
//!
//! The order cannot be composed from firstpos and lastpos: where a loop's body can be empty, it
//! depends on which choices the way to the loop's end has already passed. So each list comes from
//! a depth-first walk of the tree that visits no point twice. The walk carries a condition, which
//! makes it stand for one walk in each context.

use alloc::vec;
use alloc::vec::Vec;

use super::interner::Interner;
use super::positions::{Edge, TagsId};
use super::tree::{NodeId, NodeKind, Tree};
use super::{Budget, Exceeded};
use regex_dfa_tables::context::Condition;

#[derive(Clone, Copy)]
enum Point {
    Enter(NodeId),
    /// After the body of a `Plus` or a `Group`.
    Leave(NodeId),
}

/// Fills in `followpos` for the tree's leaves, and returns firstpos of its root.
pub(crate) fn compute(
    tree: &Tree,
    followpos: &mut [Vec<Edge>],
    tags: &mut Interner,
    budget: &mut Budget,
) -> Result<Vec<Edge>, Exceeded> {
    let mut walker = Walker {
        tree,
        tags,
        after: continuations(tree),
        visited: vec![(0, Condition::NEVER); tree.nodes.len() * 2],
        walk: 0,
    };
    for (index, node) in tree.nodes.iter().enumerate() {
        if let NodeKind::Leaf(position) = node.kind {
            followpos[position.index()] = walker.edges_from(walker.after[index], budget)?;
        }
    }
    walker.edges_from(Some(Point::Enter(NodeId(tree.nodes.len() - 1))), budget)
}

/// Where matching goes on after each node.
fn continuations(tree: &Tree) -> Vec<Option<Point>> {
    let mut after = vec![None; tree.nodes.len()];
    for (index, node) in tree.nodes.iter().enumerate().rev() {
        for (place, child) in node.children.iter().enumerate() {
            after[child.0] = match (node.kind, node.children.get(place + 1)) {
                (NodeKind::Concat, Some(&next)) => Some(Point::Enter(next)),
                (NodeKind::Star { .. }, _) => Some(Point::Enter(NodeId(index))),
                (NodeKind::Plus { .. } | NodeKind::Group(_), _) => Some(Point::Leave(NodeId(index))),
                _ => after[index],
            };
        }
    }
    after
}

struct Walker<'a> {
    tree: &'a Tree,
    tags: &'a mut Interner,
    after: Vec<Option<Point>>,
    /// For each point, the last walk that came by, and in which contexts.
    visited: Vec<(usize, Condition)>,
    walk: usize,
}

impl Walker<'_> {
    fn edges_from(&mut self, start: Option<Point>, budget: &mut Budget) -> Result<Vec<Edge>, Exceeded> {
        self.walk += 1;
        let mut edges = Vec::new();
        let mut stack = vec![(start, Condition::ALWAYS, TagsId::NONE)];
        while let Some((point, when, mut tags)) = stack.pop() {
            let Some(point) = point else { continue };
            budget.spend(8)?;
            let (Point::Enter(id) | Point::Leave(id)) = point;
            let visited = &mut self.visited[id.0 * 2 + usize::from(matches!(point, Point::Leave(_)))];
            let before = if visited.0 == self.walk { visited.1 } else { Condition::NEVER };
            let when = when & !before;
            *visited = (self.walk, before | when);
            if when == Condition::NEVER {
                continue;
            }
            let (node, after) = (&self.tree.nodes[id.0], self.after[id.0]);
            let body = node.children.first().map(|&child| Point::Enter(child));
            if let NodeKind::Group(index) = node.kind {
                let slot = 2 * index - if matches!(point, Point::Enter(_)) { 2 } else { 1 };
                let mut slots = self.tags.get(tags.0 as usize).to_vec();
                budget.spend(20 + slots.len() * 2)?;
                if let Err(place) = slots.binary_search(&slot) {
                    slots.insert(place, slot);
                }
                tags = TagsId(self.tags.intern(&slots) as u32);
            }
            match (point, node.kind) {
                (_, NodeKind::Leaf(to)) => edges.push(Edge { to, when, tags }),
                (_, NodeKind::Assert(condition)) => stack.push((after, when & condition, tags)),
                (_, NodeKind::Union) => {
                    stack.extend(
                        node.children.iter().rev().map(|&choice| (Some(Point::Enter(choice)), when, tags)),
                    );
                }
                (_, NodeKind::Optional { greedy } | NodeKind::Star { greedy })
                | (Point::Leave(_), NodeKind::Plus { greedy }) => {
                    let (first, second) = if greedy { (body, after) } else { (after, body) };
                    stack.extend([(second, when, tags), (first, when, tags)]);
                }
                (Point::Enter(_), _) => stack.push((body.or(after), when, tags)),
                (Point::Leave(_), _) => stack.push((after, when, tags)),
            }
        }
        Ok(edges)
    }
}
