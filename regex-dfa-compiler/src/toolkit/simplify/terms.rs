//! Expressions stored once each, so that comparing or copying one costs a single step.

use alloc::collections::BTreeMap;
use alloc::rc::Rc;
use alloc::vec::Vec;
use alloc::{format, vec};

use crate::construction::{Budget, Exceeded, Limits, SymbolSet};
use crate::toolkit::Error;
use regex_dfa_tables::context::Condition;

/// The greatest [`Terms::size`].
const MAX_SIZE: usize = 100_000;

/// An expression in [`Terms`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Term(u32);

impl Term {
    pub(crate) const NOTHING: Self = Self(0);
    pub(crate) const EPSILON: Self = Self(1);
}

/// From `min` to `max` copies of `body`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Power {
    pub(super) body: Term,
    pub(super) min: u32,
    pub(super) max: Option<u32>,
}

/// `∅` is the union of nothing and `ε` the concatenation of nothing. `ε+r` is a power of `r`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Node {
    Set(Rc<SymbolSet>),
    /// The laws treat an assertion as one more symbol.
    Assert(Condition),
    Concat(Rc<[Term]>),
    Union(Rc<[Term]>),
    Repeat(Power),
}

struct Entry {
    node: Node,
    size: usize,
    depth: u32,
    nullable: bool,
}

/// The limit that an expression ran into.
#[derive(Clone, Copy, Debug)]
pub(crate) enum TooBig {
    Size,
    Depth,
    Work,
}

impl From<Exceeded> for TooBig {
    fn from(_: Exceeded) -> Self {
        Self::Work
    }
}

impl From<TooBig> for Error {
    fn from(limit: TooBig) -> Self {
        let cause = match limit {
            TooBig::Size => {
                format!("the expression grows past the limit of {MAX_SIZE} symbols and operators")
            }
            TooBig::Depth => format!("the expression is nested more than {} levels deep", Limits::NESTING),
            TooBig::Work => format!(
                "building the expression takes more than the limit of {} steps of work",
                Limits::default().max_work
            ),
        };
        Self::limit(cause, "start from something smaller, such as the minimal DFA or a part of the language")
    }
}

pub(crate) type Built<T = Term> = Result<T, TooBig>;

/// The store. Its `union`, `concat` and `star` apply the laws as they build.
pub(crate) struct Terms {
    entries: Vec<Entry>,
    known: BTreeMap<Node, Term>,
    /// The result for each list of choices seen so far.
    pub(super) unions: BTreeMap<Vec<Term>, Term>,
    /// How many trial rewrites are under way, one inside another.
    pub(super) trials: u32,
    pub(crate) budget: Budget,
}

impl Terms {
    pub(crate) fn new() -> Self {
        let constant = |node, nullable| Entry { node, size: 1, depth: 0, nullable };
        Self {
            entries: vec![constant(Node::Union([].into()), false), constant(Node::Concat([].into()), true)],
            known: BTreeMap::new(),
            unions: BTreeMap::new(),
            trials: 0,
            budget: Budget::new(Limits::default()),
        }
    }

    pub(super) fn node(&self, term: Term) -> Node {
        self.entries[term.0 as usize].node.clone()
    }

    /// Roughly its printed length.
    pub(crate) fn size(&self, term: Term) -> usize {
        self.entries[term.0 as usize].size
    }

    pub(super) fn nullable(&self, term: Term) -> bool {
        self.entries[term.0 as usize].nullable
    }

    /// `term` as a power, if only the first.
    pub(super) fn power(&self, term: Term) -> Power {
        match self.entries[term.0 as usize].node {
            Node::Repeat(power) => power,
            _ => Power { body: term, min: 1, max: Some(1) },
        }
    }

    /// The `r` of `r*`.
    pub(super) fn starred(&self, term: Term) -> Option<Term> {
        let Power { body, min, max } = self.power(term);
        (min == 0 && max.is_none()).then_some(body)
    }

    /// `term` as a concatenation.
    pub(super) fn parts(&self, term: Term) -> Rc<[Term]> {
        if let Node::Concat(parts) = self.node(term) { parts } else { [term].into() }
    }

    /// `term` as a union.
    pub(super) fn choices(&self, term: Term) -> Vec<Term> {
        match self.node(term) {
            Node::Union(choices) => choices.to_vec(),
            Node::Repeat(Power { body, min: 0, max: Some(1) }) => {
                [vec![Term::EPSILON], self.choices(body)].concat()
            }
            _ => vec![term],
        }
    }

    pub(crate) fn set(&mut self, set: &SymbolSet) -> Built {
        self.budget.spend(set.ranges().len() * 8)?;
        if set.ranges().is_empty() { Ok(Term::NOTHING) } else { self.intern(Node::Set(set.clone().into())) }
    }

    /// Stores `node` as it is.
    pub(super) fn intern(&mut self, node: Node) -> Built {
        let children = match &node {
            Node::Concat(parts) if parts.is_empty() => return Ok(Term::EPSILON),
            Node::Union(choices) if choices.is_empty() => return Ok(Term::NOTHING),
            Node::Concat(list) | Node::Union(list) if list.len() == 1 => return Ok(list[0]),
            Node::Concat(list) | Node::Union(list) => list,
            Node::Repeat(power) => core::slice::from_ref(&power.body),
            Node::Set(_) | Node::Assert(_) => &[][..],
        };
        self.budget.spend(150 + children.len() * 10)?;
        if let Some(&term) = self.known.get(&node) {
            return Ok(term);
        }
        let depth = children.iter().map(|child| self.entries[child.0 as usize].depth + 1).max().unwrap_or(0);
        let size = self.own_size(&node) + children.iter().map(|&child| self.size(child)).sum::<usize>();
        if depth > Limits::NESTING {
            return Err(TooBig::Depth);
        }
        if size > MAX_SIZE {
            return Err(TooBig::Size);
        }
        let nullable = match &node {
            Node::Set(_) | Node::Assert(_) => false,
            Node::Repeat(Power { min: 0, .. }) => true,
            Node::Union(_) => children.iter().any(|&child| self.nullable(child)),
            _ => children.iter().all(|&child| self.nullable(child)),
        };
        let term = Term(self.entries.len() as u32);
        self.known.insert(node.clone(), term);
        self.entries.push(Entry { node, size, depth, nullable });
        Ok(term)
    }

    /// What `node` adds to its children: operators and parentheses.
    fn own_size(&self, node: &Node) -> usize {
        let is_union = |term: &&Term| matches!(self.node(**term), Node::Union(_));
        match node {
            Node::Set(set) if matches!(set.ranges(), [(first, last)] if first == last) => 1,
            Node::Set(_) | Node::Assert(_) => 3,
            Node::Concat(parts) => 2 * parts.iter().filter(is_union).count(),
            Node::Union(choices) => choices.len() - 1,
            Node::Repeat(Power { body, min, max }) => {
                let parentheses = if matches!(self.node(*body), Node::Set(_)) { 0 } else { 2 };
                // An option is dear in textbook notation, where `0+10` reads better than `(ε+1)0`.
                parentheses + if *min <= 1 && max.is_none() { 1 } else { 3 }
            }
        }
    }
}
