//! nullable, firstpos, lastpos and followpos.
//!
//! These are the textbook's, except that each fact holds under a condition, which is how assertions
//! are carried. Without assertions every condition is `ALWAYS` or `NEVER`.

use alloc::vec::Vec;
use core::mem::{swap, take};

use super::positions::{Edge, TagsId};
use super::tree::{NodeKind, Tree};
use super::{Budget, Exceeded};
use regex_dfa_tables::context::Condition;

/// What is known about one node.
#[derive(Clone, Debug)]
pub(crate) struct Annotation {
    /// Where the node matches the empty string.
    pub nullable: Condition,
    /// The positions that can start a match.
    pub firstpos: Vec<Edge>,
    /// The positions that can end one.
    pub lastpos: Vec<Edge>,
}

impl Annotation {
    fn empty(nullable: Condition) -> Self {
        Self { nullable, firstpos: Vec::new(), lastpos: Vec::new() }
    }
}

/// Adds the tree's edges to `followpos`, shows each node's annotation to `observe` in order, and
/// returns that of the root.
pub(crate) fn compute(
    tree: &Tree,
    followpos: &mut [Vec<Edge>],
    budget: &mut Budget,
    mut observe: impl FnMut(&Annotation),
) -> Result<Annotation, Exceeded> {
    let mut annotations: Vec<Option<Annotation>> = Vec::with_capacity(tree.nodes.len());
    for node in &tree.nodes {
        let children = node.children.iter().filter_map(|child| annotations[child.0].take());
        let mut this = Annotation::empty(Condition::ALWAYS);
        match node.kind {
            NodeKind::Leaf(position) => {
                this.nullable = Condition::NEVER;
                this.firstpos.push(Edge { to: position, when: Condition::ALWAYS, tags: TagsId::NONE });
                this.lastpos.clone_from(&this.firstpos);
            }
            NodeKind::Assert(condition) => this.nullable = condition,
            NodeKind::Union => {
                this.nullable = Condition::NEVER;
                for choice in children {
                    this.nullable = this.nullable | choice.nullable;
                    unite(&mut this.firstpos, choice.firstpos, budget)?;
                    unite(&mut this.lastpos, choice.lastpos, budget)?;
                }
            }
            _ => {
                for part in children {
                    link(&this.lastpos, &part.firstpos, followpos, budget)?;
                    unite(&mut this.firstpos, provided(this.nullable, part.firstpos, budget)?, budget)?;
                    this.lastpos = provided(part.nullable, take(&mut this.lastpos), budget)?;
                    unite(&mut this.lastpos, part.lastpos, budget)?;
                    this.nullable = this.nullable & part.nullable;
                }
            }
        }
        if let NodeKind::Star { .. } | NodeKind::Plus { .. } = node.kind {
            link(&this.lastpos, &this.firstpos, followpos, budget)?;
        }
        if let NodeKind::Star { .. } | NodeKind::Optional { .. } = node.kind {
            this.nullable = Condition::ALWAYS;
        }
        observe(&this);
        annotations.push(Some(this));
    }
    Ok(annotations.pop().flatten().unwrap_or(Annotation::empty(Condition::NEVER)))
}

/// Every position of `firstpos` can follow every position of `lastpos`.
fn link(
    lastpos: &[Edge],
    firstpos: &[Edge],
    followpos: &mut [Vec<Edge>],
    budget: &mut Budget,
) -> Result<(), Exceeded> {
    budget.spend(lastpos.len().saturating_mul(firstpos.len() * 3 + 1))?;
    for last in lastpos {
        let edges = &mut followpos[last.to.index()];
        if last.when == Condition::ALWAYS {
            edges.extend_from_slice(firstpos);
        } else {
            edges.extend(provided(last.when, firstpos.to_vec(), budget)?);
        }
    }
    Ok(())
}

/// The members of `set`, each only where `condition` holds too.
fn provided(condition: Condition, mut set: Vec<Edge>, budget: &mut Budget) -> Result<Vec<Edge>, Exceeded> {
    if condition != Condition::ALWAYS {
        budget.spend(set.len() * 2)?;
        set.retain_mut(|edge| {
            edge.when = edge.when & condition;
            edge.when != Condition::NEVER
        });
    }
    Ok(set)
}

/// Moves the smaller set into the larger, which keeps deeply nested repeats linear.
fn unite(set: &mut Vec<Edge>, mut other: Vec<Edge>, budget: &mut Budget) -> Result<(), Exceeded> {
    if set.len() < other.len() {
        swap(set, &mut other);
    }
    budget.spend(other.len())?;
    set.append(&mut other);
    Ok(())
}
