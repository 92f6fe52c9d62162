//! Trees and automata as graphs that are small enough to lay out.

use std::collections::BTreeMap;
use std::fmt::Display;

use regex_dfa::automata::{Automaton, Followpos, Nfa, StateId};

use super::label::{LINE_HEIGHT, Label};
use super::point::Point;
use crate::failure::Failure;
use crate::tables::braced;

const MAX_NODES: usize = 100;
const MAX_EDGES: usize = 200;
/// Larger sets would swamp the picture.
const MAX_SHOWN_MEMBERS: usize = 12;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Left to right, from the state with this index if there is one.
    Automaton { start: Option<usize> },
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

    /// Each state is a name and whether it accepts. Edges between the same states share an arrow.
    pub fn of_states<'a>(
        states: impl ExactSizeIterator<Item = (&'a str, bool)>,
        start: Option<usize>,
        edges: impl Iterator<Item = (usize, impl Display, usize)>,
    ) -> Result<Self, Failure> {
        check(states.len(), "states", MAX_NODES)?;
        let mut arrows = BTreeMap::<_, Vec<_>>::new();
        for (from, label, to) in edges {
            arrows.entry((from, to)).or_default().push(label);
        }
        check(arrows.len(), "edges", MAX_EDGES)?;
        let edges = arrows.into_iter().map(|((from, to), labels)| {
            let labels: Vec<_> = labels.iter().map(ToString::to_string).collect();
            Edge { from, to, label: Label::new(&labels.join(", ")) }
        });
        let nodes = states.map(|(name, is_accepting)| Node { lines: vec![Label::new(name)], is_accepting });
        Ok(Self { kind: Kind::Automaton { start }, nodes: nodes.collect(), edges: edges.collect() })
    }

    pub fn of_nfa(nfa: &Nfa) -> Result<Self, Failure> {
        let states = nfa.states().map(|state| (nfa.name(state), nfa.is_accepting(state)));
        let edges = nfa.edges().map(|(from, label, to)| {
            (from.index(), label.map_or(&"ε" as &dyn Display, |symbols| symbols), to.index())
        });
        let mut graph = Self::of_states(states, Some(nfa.start().map_or(0, StateId::index)), edges)?;
        if graph.nodes.is_empty() {
            // The empty language has only the dead state.
            graph.nodes.push(Node { lines: vec![Label::new("∅")], is_accepting: false });
        }
        Ok(graph)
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

    /// Half the width and half the height of the least outline around a node's text.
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
