//! The direct construction, with all its intermediate results kept.

use alloc::string::{String, ToString};
use alloc::vec;
use alloc::vec::Vec;

use super::{Automaton, CharSet, Error, Expression};
use crate::construction::Budget;
use crate::construction::{Choice, Dialect, Expr, Positions, Start, Symbols, determinize, parse_as_written};
use crate::construction::{Edge, Item, NodeKind, Root, Tree, followpos};
use regex_dfa_tables::context::{Condition, Kind};

/// One node of the syntax tree. Positions are numbered from 1.
///
/// Behind an assertion such as `\b`, a fact is listed if it holds in some context.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node {
    /// A leaf's characters, `#` for the end marker, or an operator: `·`, `|`, `*`, `+` or `?`.
    pub label: String,
    /// A leaf's position.
    pub position: Option<usize>,
    /// Indices into [`Followpos::nodes`].
    pub children: Vec<usize>,
    /// Whether the node matches the empty string.
    pub nullable: bool,
    /// The positions that can start a match of the node.
    pub firstpos: Vec<usize>,
    /// The positions that can end one.
    pub lastpos: Vec<usize>,
}

/// The annotated tree of an expression and its end marker, and the followpos table.
#[derive(Clone, Debug)]
pub struct Followpos {
    nodes: Vec<Node>,
    table: Vec<Vec<usize>>,
    positions: Positions,
}

impl Expression {
    /// Annotates the tree, in which counted repeats are written out, with the code that `dfa!` runs.
    ///
    /// # Errors
    ///
    /// If it is over a limit, or has look-around.
    pub fn followpos(&self) -> Result<Followpos, Error> {
        let (budget, mut positions) = (&mut Budget::default(), Positions::new(Symbols::Chars));
        let tree = Tree::new(self.classical()?, &mut positions, budget)?;
        // The textbook keeps every copy of a counted repeat in a state.
        positions.list.iter_mut().for_each(|position| position.family = None);
        // A large set is compared with the named classes to find its label.
        budget.spend(positions.sets.iter().filter(|set| set.ranges().len() > 8).count() * 50_000)?;
        let labels: Vec<_> = positions.sets.iter().map(|set| CharSet::of(set).to_string()).collect();
        let (mut nodes, mut copying) = (Vec::new(), Budget::default());
        let mut copied = Ok(());
        let root = followpos::compute(&tree, &mut positions.follow, budget, |annotation| {
            copied = copied
                .and_then(|()| copying.spend((annotation.firstpos.len() + annotation.lastpos.len()) * 10));
            if copied.is_err() {
                return;
            }
            let node = &tree.nodes[nodes.len()];
            let position =
                if let NodeKind::Leaf(position) = node.kind { Some(position.index()) } else { None };
            let label = match position {
                Some(position) => positions.list[position].reads.map_or("#", |set| &labels[set.0]),
                None => operator_label(node.kind, node.children.len()),
            };
            nodes.push(Node {
                label: label.into(),
                position: position.map(|position| position + 1),
                children: node.children.iter().map(|child| child.0).collect(),
                nullable: annotation.nullable != Condition::NEVER,
                firstpos: numbered(&annotation.firstpos),
                lastpos: numbered(&annotation.lastpos),
            });
        })?;
        copied?;
        copying.spend(positions.follow.iter().map(|edges| edges.len() * 10).sum())?;
        positions.rules = vec![Root { firstpos: root.firstpos, choice: Choice::Any }];
        Ok(Followpos {
            nodes,
            table: positions.follow.iter().map(|edges| numbered(edges)).collect(),
            positions,
        })
    }
}

fn numbered(edges: &[Edge]) -> Vec<usize> {
    let mut positions: Vec<_> = edges.iter().map(|edge| edge.to.index() + 1).collect();
    positions.sort_unstable();
    positions.dedup();
    positions
}

fn operator_label(operator: NodeKind, children: usize) -> &'static str {
    match (operator, children) {
        (NodeKind::Union, 0) => "∅",
        (NodeKind::Concat, 0) | (NodeKind::Assert(Condition::ALWAYS), _) => "ε",
        (NodeKind::Assert(condition), _) => {
            let spellings =
                ["^", "$", r"\b", r"\B", r"\<", r"\>", "(?m:^)", "(?m:$)", r"(?-u:\b)", r"(?-u:\B)"];
            let spells = |spelling: &&str| {
                parse_as_written(spelling, Dialect::Rust, &mut Budget::default())
                    == Ok(Expr::Assert(condition))
            };
            spellings.into_iter().find(spells).unwrap_or("assertion")
        }
        (NodeKind::Union, _) => "|",
        (NodeKind::Star { .. }, _) => "*",
        (NodeKind::Plus { .. }, _) => "+",
        (NodeKind::Optional { .. }, _) => "?",
        _ => "·",
    }
}

impl Followpos {
    /// The nodes, children before their parent; the root is last.
    #[must_use]
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// followpos of each position, from position 1 to the end marker.
    #[must_use]
    pub fn table(&self) -> &[Vec<usize>] {
        &self.table
    }

    /// The DFA before minimisation. The [members](Automaton::members) of its states are positions.
    ///
    /// # Errors
    ///
    /// If it is over a limit.
    pub fn dfa(&self) -> Result<Automaton, Error> {
        let budget = &mut Budget::default();
        let subsets = determinize(&self.positions, &[Start::first_rule(Kind::Edge)], budget)?;
        let mut members = Vec::new();
        for state in 1..subsets.states.len() {
            let items = subsets.states.get(state);
            budget.spend(items.len() * 10)?;
            members.push(items.iter().map(|&item| (Item(item).position().index() + 1).to_string()).collect());
        }
        Ok(Automaton::with_members(subsets.into_whole_input(), members))
    }
}
