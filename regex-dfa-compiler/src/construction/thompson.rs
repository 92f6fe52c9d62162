//! Thompson's construction, from the end of a pattern to its start. It is linear where followpos can be
//! quadratic, and has the shapes that give the regex crate's preferences.

use alloc::vec::Vec;

use super::{Exceeded, Expr, SymbolSet};

/// The number of a node.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct NodeId(pub u32);

#[derive(Clone, Copy)]
pub(crate) enum Node<'e> {
    Read(&'e SymbolSet, NodeId),
    /// The first is preferred.
    Fork(NodeId, NodeId),
    Save(u32, NodeId),
    /// A condition or a look-around.
    Assert(&'e Expr, NodeId),
    Fail,
}

pub(crate) type Entry = Result<NodeId, Exceeded>;

/// An NFA under construction, in whatever form its user wants.
pub(crate) trait Nfa<'e>: Sized {
    /// The number that the next node will have.
    fn next_id(&self) -> NodeId;

    fn push(&mut self, node: Node<'e>) -> Entry;

    /// Makes the node `id` a fork.
    fn set_fork(&mut self, id: NodeId, first: NodeId, second: NodeId);

    /// Is told of each part of the pattern, even one that adds no node.
    fn visit(&mut self) -> Result<(), Exceeded> {
        Ok(())
    }

    /// Is told that the nodes from `copy` on are an optional copy of a counted repeat, like those from
    /// `last_copy` on.
    fn copied(&mut self, _copy: NodeId, _last_copy: NodeId) {}

    /// A node that tries the `entries` of the `choices` in order.
    fn choose(&mut self, _choices: &'e [Expr], entries: &[NodeId]) -> Entry {
        self.chain(entries)
    }

    /// Forks that try `entries` in order.
    fn chain(&mut self, entries: &[NodeId]) -> Entry {
        let Some((&last, others)) = entries.split_last() else { return self.push(Node::Fail) };
        others.iter().rev().try_fold(last, |later, &first| self.push(Node::Fork(first, later)))
    }

    /// Adds `expr` with `next` after it, and gives its first node.
    fn add(&mut self, expr: &'e Expr, mut next: NodeId) -> Entry {
        self.visit()?;
        match expr {
            Expr::Set(set) => self.push(Node::Read(set, next)),
            Expr::Assert(_) if *expr == Expr::EMPTY => Ok(next),
            Expr::Assert(_) | Expr::Look(..) => self.push(Node::Assert(expr, next)),
            Expr::Concat(parts) => {
                for part in parts.iter().rev() {
                    next = self.add(part, next)?;
                }
                Ok(next)
            }
            Expr::Group(index, body) => {
                next = self.push(Node::Save(2 * index - 1, next))?;
                next = self.add(body, next)?;
                self.push(Node::Save(2 * index - 2, next))
            }
            Expr::Union(choices) => {
                let mut entries = Vec::with_capacity(choices.len());
                for choice in choices {
                    entries.push(self.add(choice, next)?);
                }
                self.choose(choices, &entries)
            }
            Expr::Repeat { body, min, max, greedy } => repeat(self, body, (*min, *max), *greedy, next),
        }
    }
}

fn repeat<'e>(
    nfa: &mut impl Nfa<'e>,
    body: &'e Expr,
    (min, max): (u32, Option<u32>),
    greedy: bool,
    exit: NodeId,
) -> Entry {
    let ordered = |more| if greedy { (more, exit) } else { (exit, more) };
    let (mut next, mut required) = (exit, min);
    if let Some(max) = max {
        let last_copy = nfa.next_id();
        for _ in min..max {
            let copy = nfa.next_id();
            let (first, second) = ordered(nfa.add(body, next)?);
            nfa.copied(copy, last_copy);
            next = nfa.push(Node::Fork(first, second))?;
        }
    } else {
        let again = nfa.push(Node::Fork(exit, exit))?;
        let more = nfa.add(body, again)?;
        let (first, second) = ordered(more);
        nfa.set_fork(again, first, second);
        next = match min {
            0 if body.can_be_empty() => nfa.push(Node::Fork(first, second))?,
            0 => again,
            _ => more,
        };
        required = min.saturating_sub(1);
    }
    for _ in 0..required {
        let after = next;
        next = nfa.add(body, after)?;
        if next == after {
            break;
        }
    }
    Ok(next)
}
