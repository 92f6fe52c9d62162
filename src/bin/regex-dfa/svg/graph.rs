//! Trees and automata as graphs that are small enough to lay out.

use std::collections::{BTreeMap, BTreeSet};

use layout::core::geometry::Point;
use regex_dfa::automata::{Automaton, Followpos, Nfa, StateId};

use super::label::{LINE_HEIGHT, Label};
use crate::failure::Failure;
use crate::tables::braced;

const MAX_NODES: usize = 100;
const MAX_EDGES: usize = 200;
/// Larger sets would swamp the picture.
const MAX_SHOWN_MEMBERS: usize = 12;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Left to right, from the state with this index.
    Automaton { start: usize },
    /// Top down from the last node, with children in the order of their edges.
    Tree,
}

pub struct Graph {
    pub kind: Kind,
    pub nodes: Vec<Node>,
    /// At most one from any node to another.
    pub edges: Vec<Edge>,
}

pub struct Node {
    pub lines: Vec<Label>,
    pub is_accepting: bool,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: Label,
}

impl Graph {
    pub fn of_tree(tree: &Followpos) -> Result<Self, Failure> {
        check(tree.nodes().len(), "nodes", MAX_NODES)?;
        let mut graph = Self { kind: Kind::Tree, nodes: Vec::new(), edges: Vec::new() };
        for (from, node) in tree.nodes().iter().enumerate() {
            let title = match node.position {
                Some(position) => format!("{} ({position})", node.label),
                None if node.nullable => format!("{} nullable", node.label),
                None => node.label.clone(),
            };
            let sets = format!("{} {}", braced(&node.firstpos), braced(&node.lastpos));
            graph
                .nodes
                .push(Node { lines: vec![Label::new(&title), Label::new(&sets)], is_accepting: false });
            graph.edges.extend(node.children.iter().map(|&to| Edge { from, to, label: Label::default() }));
        }
        Ok(graph)
    }

    pub fn of_nfa(nfa: &Nfa) -> Result<Self, Failure> {
        check(nfa.states().len(), "states", MAX_NODES)?;
        let mut arrows = BTreeMap::<_, BTreeSet<_>>::new();
        for (from, label, to) in nfa.edges() {
            arrows.entry((from.index(), to.index())).or_default().insert(label);
        }
        check(arrows.len(), "edges", MAX_EDGES)?;
        let edges = arrows.into_iter().map(|((from, to), labels)| {
            let labels: Vec<_> =
                labels.iter().map(|label| label.map_or("ε".into(), ToString::to_string)).collect();
            Edge { from, to, label: Label::new(&labels.join(", ")) }
        });
        let node = |name, is_accepting| Node { lines: vec![Label::new(name)], is_accepting };
        let mut nodes: Vec<_> =
            nfa.states().map(|state| node(nfa.name(state), nfa.is_accepting(state))).collect();
        if nodes.is_empty() {
            // The empty language has only the dead state.
            nodes.push(node("∅", false));
        }
        Ok(Self {
            kind: Kind::Automaton { start: nfa.start().map_or(0, StateId::index) },
            nodes,
            edges: edges.collect(),
        })
    }

    pub fn of_dfa(dfa: &Automaton) -> Result<Self, Failure> {
        let mut graph = Self::of_nfa(&dfa.to_nfa())?;
        let sets = dfa.states().map(|state| dfa.members(state));
        if sets.clone().all(|set| (1..=MAX_SHOWN_MEMBERS).contains(&set.len())) {
            graph
                .nodes
                .iter_mut()
                .zip(sets)
                .for_each(|(node, set)| node.lines.push(Label::new(&braced(set))));
        }
        Ok(graph)
    }

    /// Half the width and half the height of a node's outline.
    pub fn radii(&self, node: usize) -> Point {
        let lines = &self.nodes[node].lines;
        let half_width = lines.iter().map(Label::width).fold(0.0, f64::max) / 2.0;
        let half_height = lines.len() as f64 * LINE_HEIGHT / 2.0;
        match self.kind {
            Kind::Automaton { .. } => Point::new((half_width * 1.2 + 12.0).max(22.0), half_height + 13.0),
            Kind::Tree => Point::new(half_width + 10.0, half_height + 6.0),
        }
    }
}

fn check(count: usize, things: &str, limit: usize) -> Result<(), Failure> {
    if count > limit {
        Err(too_large(&format!("{count} {things}, and the limit is {limit}")))
    } else {
        Ok(())
    }
}

pub fn too_large(cause: &str) -> Failure {
    Failure::new(format!("too large for an SVG: the picture has {cause}; use `--format dot` with Graphviz"))
}
