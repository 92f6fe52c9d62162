//! Puts an automaton in columns, so that each piece of an edge joins two neighbouring ones.

use super::graph::{Edge, Graph, too_large};
use super::label::LINE_HEIGHT;
use super::point::Point;
use crate::failure::Failure;

/// An edge bends in each column that it crosses. With more bends, nobody could read the picture.
const MAX_BENDS: usize = 600;
/// How far a self-loop rises above its state.
pub const LOOP_HEIGHT: f64 = 28.0;
/// The distance between the edges at one side of a state: room for an arrowhead and a gap.
const PORT_GAP: f64 = 14.0;
/// The share of a state's height that edges may use. The top is for the self-loop.
const PORT_SHARE: f64 = 0.65;

pub struct Layers {
    /// The states first, in the graph's order, and then the bends.
    pub slots: Vec<Slot>,
    /// The slots of each column, from the top. States are in even columns, labels in odd ones.
    pub columns: Vec<Vec<usize>>,
    /// One for each edge; none for a self-loop.
    pub chains: Vec<Option<Chain>>,
}

/// Room in one column that is kept for a state, or for one edge to pass.
#[derive(Default)]
pub struct Slot {
    pub column: usize,
    /// A state's outline; zero for a bend.
    pub radii: Point,
    pub width: f64,
    /// The height of the label or loop on top.
    pub headroom: f64,
    /// The slots that it is joined to, on the left and on the right, from the top.
    pub sides: [Vec<Link>; 2],
}

#[derive(Clone, Copy)]
pub struct Link {
    pub slot: usize,
    pub edge: usize,
}

pub struct Chain {
    /// From left to right, whichever way the edge leads.
    pub slots: Vec<usize>,
    /// The slot that holds the label.
    pub label: usize,
}

impl Slot {
    /// How far below the slot's centre line `edge` meets it. Each edge has a port of its own.
    pub fn port(&self, edge: usize) -> f64 {
        let offset = |side: &Vec<Link>| {
            let place = side.iter().position(|link| link.edge == edge)?;
            Some((place as f64 - (side.len() - 1) as f64 / 2.0) * PORT_GAP)
        };
        self.sides.iter().find_map(offset).unwrap_or_default()
    }

    /// Makes this a state's slot, with an outline that is tall enough for its ports.
    fn fit_state(&mut self, text_radii: Point, self_loop: Option<&Edge>) {
        let gaps = self.sides[0].len().max(self.sides[1].len()).saturating_sub(1);
        let y = text_radii.y.max(gaps as f64 * PORT_GAP / 2.0 / PORT_SHARE);
        self.radii = Point::new(text_radii.x.max(y.min(2.0 * text_radii.y)), y);
        self.width = 2.0 * self.radii.x;
        if let Some(edge) = self_loop {
            self.width = self.width.max(edge.label.width());
            self.headroom = LOOP_HEIGHT + LINE_HEIGHT;
        }
    }
}

impl Layers {
    pub fn new(graph: &Graph, start: Option<usize>) -> Result<Self, Failure> {
        let columns = state_columns(graph, start);
        let span = |edge: &Edge| columns[edge.from].abs_diff(columns[edge.to]);
        let bends: usize = graph.edges.iter().map(|edge| span(edge).saturating_sub(1)).sum();
        if bends > MAX_BENDS {
            return Err(too_large(&format!("edges with {bends} bends, and the limit is {MAX_BENDS}")));
        }
        let count = columns.iter().max().map_or(0, |last| last + 1);
        let mut layers = Self { slots: Vec::new(), columns: vec![Vec::new(); count], chains: Vec::new() };
        for &column in &columns {
            layers.add_slot(column);
        }
        for (index, edge) in graph.edges.iter().enumerate() {
            let chain = (edge.from != edge.to).then(|| layers.add_chain(index, edge));
            layers.chains.push(chain);
        }
        for node in 0..graph.nodes.len() {
            let self_loop = graph.edges.iter().find(|edge| edge.from == node && edge.to == node);
            layers.slots[node].fit_state(graph.radii(node), self_loop);
        }
        Ok(layers)
    }

    fn add_slot(&mut self, column: usize) -> usize {
        self.columns[column].push(self.slots.len());
        self.slots.push(Slot { column, ..Slot::default() });
        self.slots.len() - 1
    }

    fn add_chain(&mut self, index: usize, edge: &Edge) -> Chain {
        let mut ends = [edge.from, edge.to];
        ends.sort_by_key(|&end| self.slots[end].column);
        let [first, last] = ends.map(|end| self.slots[end].column);
        let mut slots = vec![ends[0]];
        slots.extend((first + 1..last).map(|column| self.add_slot(column)));
        slots.push(ends[1]);
        for pair in slots.windows(2) {
            self.slots[pair[0]].sides[1].push(Link { slot: pair[1], edge: index });
            self.slots[pair[1]].sides[0].push(Link { slot: pair[0], edge: index });
        }
        // Next to its source, a label is found without following the edge.
        let label = if ends[0] == edge.from { slots[1] } else { slots[slots.len() - 2] };
        self.slots[label].width = edge.label.width();
        self.slots[label].headroom = LINE_HEIGHT;
        Chain { slots, label }
    }
}

/// Each state stands to the right of its neighbours that come earlier in the flow. So nothing is
/// in the way of the start arrow.
fn state_columns(graph: &Graph, start: Option<usize>) -> Vec<usize> {
    let order = flow_order(graph, start);
    let ends = |edge: &Edge| {
        if order[edge.from] < order[edge.to] { (edge.from, edge.to) } else { (edge.to, edge.from) }
    };
    let mut links: Vec<_> = graph.edges.iter().filter(|edge| edge.from != edge.to).map(ends).collect();
    links.sort_by_key(|&(earlier, _)| order[earlier]);
    let mut columns = vec![0; graph.nodes.len()];
    for (earlier, later) in links {
        columns[later] = columns[later].max(columns[earlier] + 2);
    }
    columns
}

/// Each node's place in reverse postorder, in which only the edges that close a cycle lead back.
fn flow_order(graph: &Graph, start: Option<usize>) -> Vec<usize> {
    fn visit(graph: &Graph, node: usize, seen: &mut [bool], finished: &mut Vec<usize>) {
        if !std::mem::replace(&mut seen[node], true) {
            for edge in graph.edges.iter().filter(|edge| edge.from == node) {
                visit(graph, edge.to, seen, finished);
            }
            finished.push(node);
        }
    }
    let count = graph.nodes.len();
    let (mut seen, mut order, mut next) = (vec![false; count], vec![0; count], 0..);
    for root in start.into_iter().chain(0..count) {
        let mut finished = Vec::new();
        visit(graph, root, &mut seen, &mut finished);
        finished.iter().rev().zip(&mut next).for_each(|(&node, place)| order[node] = place);
    }
    order
}
