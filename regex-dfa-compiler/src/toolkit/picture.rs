//! Trees and automata as Graphviz DOT and as Mermaid.

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::{Automaton, Followpos, Nfa};

/// A graph that is ready to draw. Names and labels are escaped, so they stay text.
#[derive(Clone, Debug)]
pub struct Picture {
    nodes: Vec<(String, Shape)>,
    edges: Vec<(usize, usize, String)>,
    start: Option<usize>,
    is_tree: bool,
}

#[derive(Clone, Copy, Debug)]
enum Shape {
    Box,
    State,
    Accepting,
}

fn braced(members: &[impl ToString]) -> String {
    format!("{{{}}}", members.iter().map(ToString::to_string).collect::<Vec<_>>().join(","))
}

/// `name` on one line, with nothing invisible in it.
fn visible(name: &str) -> String {
    name.chars()
        .map(|char| if char.is_control() { char.escape_debug().to_string() } else { char.into() })
        .collect()
}

impl Nfa {
    /// The states and edges; edges between the same states share one arrow.
    #[must_use]
    pub fn picture(&self) -> Picture {
        let mut labels = BTreeMap::new();
        let edges = self.edges().map(|(from, label, to)| {
            let label: &String =
                labels.entry(label).or_insert_with(|| label.map_or("ε".into(), ToString::to_string));
            (from.0, label.clone(), to.0)
        });
        let states = self.states().map(|state| (self.name(state), self.is_accepting(state)));
        Picture::of_states(states, self.start().map(|start| start.0), edges)
    }
}

impl Automaton {
    /// The states, with their members where these are few, and the edges.
    #[must_use]
    pub fn picture(&self) -> Picture {
        let mut picture = self.to_nfa().picture();
        if self.states().all(|state| (1..=12).contains(&self.members(state).len())) {
            for (state, (label, _)) in self.states().zip(&mut picture.nodes) {
                *label = format!("{label}\n{}", visible(&braced(self.members(state))));
            }
        }
        picture
    }
}

impl Followpos {
    /// The tree, with firstpos to the left of each node's label and lastpos to the right.
    #[must_use]
    pub fn picture(&self) -> Picture {
        let nodes = self.nodes().iter().map(|node| {
            let below =
                node.position.map_or(if node.nullable { "\nnullable".into() } else { String::new() }, |at| {
                    format!("\n{at}")
                });
            (
                format!("{} {} {}{below}", braced(&node.firstpos), node.label, braced(&node.lastpos)),
                Shape::Box,
            )
        });
        let edges = self.nodes().iter().enumerate().flat_map(|(parent, node)| {
            node.children.iter().map(move |&child| (parent, child, String::new()))
        });
        Picture { nodes: nodes.collect(), edges: edges.collect(), start: None, is_tree: true }
    }
}

impl Picture {
    /// A picture of what need not be a valid [`Nfa`], for the `regex-dfa` command. Each state is a
    /// name and whether it accepts; `start` and the ends of the edges are indices among them.
    #[doc(hidden)]
    #[must_use]
    pub fn of_states<'a>(
        states: impl Iterator<Item = (&'a str, bool)>,
        start: Option<usize>,
        edges: impl Iterator<Item = (usize, impl AsRef<str>, usize)>,
    ) -> Self {
        let shape = |accepts| if accepts { Shape::Accepting } else { Shape::State };
        let mut arrows = BTreeMap::<_, Vec<String>>::new();
        for (from, label, to) in edges {
            arrows.entry((from, to)).or_default().push(visible(label.as_ref()));
        }
        Self {
            nodes: states.map(|(name, accepts)| (visible(name), shape(accepts))).collect(),
            edges: arrows.into_iter().map(|((from, to), labels)| (from, to, labels.join(", "))).collect(),
            start,
            is_tree: false,
        }
    }

    /// The picture in Graphviz's DOT language.
    #[must_use]
    pub fn to_dot(&self) -> String {
        let quoted = |text: &str| {
            text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', r"\n")
        };
        let mut dot =
            format!("digraph {{\n    {};\n", if self.is_tree { "ordering=out" } else { "rankdir=LR" });
        for (index, (label, shape)) in self.nodes.iter().enumerate() {
            let shape = match shape {
                Shape::Box => "box",
                Shape::State => "circle",
                Shape::Accepting => "doublecircle",
            };
            dot += &format!("    n{index} [shape={shape}, label=\"{}\"];\n", quoted(label));
        }
        if let Some(start) = self.start {
            dot += &format!("    start [shape=point];\n    start -> n{start};\n");
        }
        for (from, to, label) in &self.edges {
            let attributes =
                if self.is_tree { "dir=none".into() } else { format!("label=\"{}\"", quoted(label)) };
            dot += &format!("    n{from} -> n{to} [{attributes}];\n");
        }
        dot + "}\n"
    }

    /// The picture as a Mermaid flowchart.
    #[must_use]
    pub fn to_mermaid(&self) -> String {
        // Mermaid reads HTML and Markdown in labels, so all other punctuation goes as an entity.
        let quoted = |text: &str| -> String {
            let escape = |char: char| match char {
                '\n' => "<br>".into(),
                _ if char.is_ascii_punctuation() && !"{},".contains(char) => format!("#{};", u32::from(char)),
                _ => char.to_string(),
            };
            if text.is_empty() { " ".into() } else { text.chars().map(escape).collect() }
        };
        let mut chart = format!("flowchart {}\n", if self.is_tree { "TB" } else { "LR" });
        for (index, (label, shape)) in self.nodes.iter().enumerate() {
            let (open, close) = match shape {
                Shape::Box => ("[", "]"),
                Shape::State => ("((", "))"),
                Shape::Accepting => ("(((", ")))"),
            };
            chart += &format!("    n{index}{open}\"{}\"{close}\n", quoted(label));
        }
        if let Some(start) = self.start {
            chart += &format!("    start[\" \"] --> n{start}\n    style start fill:none,stroke:none\n");
        }
        for (from, to, label) in &self.edges {
            let arrow = if self.is_tree { "---".into() } else { format!("-->|\"{}\"|", quoted(label)) };
            chart += &format!("    n{from} {arrow} n{to}\n");
        }
        chart
    }
}
