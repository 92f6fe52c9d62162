//! Asks the layout library where nodes, labels and bends go.

use layout::adt::dag::NodeHandle;
use layout::core::base::Orientation;
use layout::core::format::{ClipHandle, RenderBackend};
use layout::core::geometry::{Point, Position};
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Arrow, Element, ShapeKind};
use layout::topo::layout::VisualGraph;

use super::graph::{Graph, Kind, too_large};
use super::label::LINE_HEIGHT;
use crate::failure::Failure;

/// An edge bends in each column that it crosses, and the layout's time grows fast with the bends.
const MAX_BENDS: usize = 600;

/// How far a self-loop rises above its state.
pub const LOOP_HEIGHT: f64 = 28.0;
pub const START_ARROW_LENGTH: f64 = 32.0;

pub struct Placement {
    pub centres: Vec<Point>,
    /// One for each edge; none for a self-loop.
    pub routes: Vec<Option<Route>>,
}

pub struct Route {
    /// The points that the edge passes between its ends, in its direction.
    pub bends: Vec<Point>,
    /// The bend that the label stands on.
    pub label: Point,
}

pub fn place(graph: &Graph) -> Result<Placement, Failure> {
    match graph.kind {
        Kind::Automaton { start } => place_automaton(graph, start),
        Kind::Tree => Ok(place_tree(graph)),
    }
}

fn place_automaton(graph: &Graph, start: Option<usize>) -> Result<Placement, Failure> {
    let order = flow_order(graph, start);
    let mut links: Vec<_> = graph.edges.iter().enumerate().filter(|(_, edge)| edge.from != edge.to).collect();
    let ends = |from: usize, to: usize| if order[from] < order[to] { (from, to) } else { (to, from) };
    // The library's search for cycles takes exponential time, unless each edge that it is given
    // leads to a node with no way on yet.
    links.sort_by_key(|(_, edge)| order[ends(edge.from, edge.to).0]);
    check_bends(
        graph.nodes.len(),
        &links.iter().map(|(_, edge)| ends(edge.from, edge.to)).collect::<Vec<_>>(),
    )?;

    let mut layout = VisualGraph::new(Orientation::LeftToRight);
    layout.dag.set_validate(false);
    let states: Vec<_> =
        (0..graph.nodes.len()).map(|node| add_box(&mut layout, room(graph, node, start))).collect();
    let mut labels = Vec::new();
    for (_, edge) in &links {
        let label = add_box(&mut layout, Point::new(edge.label.width(), 1.5 * LINE_HEIGHT));
        layout.add_edge(Arrow::default(), states[ends(edge.from, edge.to).0], label);
        labels.push(label);
    }
    for ((_, edge), &label) in links.iter().zip(&labels) {
        layout.add_edge(Arrow::default(), label, states[ends(edge.from, edge.to).1]);
    }
    let mut recorder = BendRecorder::default();
    layout.do_it(false, false, false, &mut recorder);

    let mut routes: Vec<_> = graph.edges.iter().map(|_| None).collect();
    let (before_labels, after_labels) = recorder.0.split_at(links.len());
    for (link, &(index, edge)) in links.iter().enumerate() {
        let label = layout.pos(labels[link]).center();
        let mut bends = [&before_labels[link][..], &[label], &after_labels[link]].concat();
        if order[edge.from] > order[edge.to] {
            bends.reverse();
        }
        routes[index] = Some(Route { bends, label });
    }
    Ok(Placement { centres: states.iter().map(|&state| layout.pos(state).center()).collect(), routes })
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

/// `links` lead forward, and are sorted by the place of their source.
fn check_bends(nodes: usize, links: &[(usize, usize)]) -> Result<(), Failure> {
    let mut columns = vec![0; nodes];
    for &(from, to) in links {
        columns[to] = columns[to].max(columns[from] + 2);
    }
    let bends: usize = links.iter().map(|&(from, to)| columns[to] - columns[from] - 1).sum();
    if bends > MAX_BENDS {
        return Err(too_large(&format!("edges with {bends} bends, and the limit is {MAX_BENDS}")));
    }
    Ok(())
}

/// The space around a state's centre that its outline, loop and start arrow need.
fn room(graph: &Graph, node: usize, start: Option<usize>) -> Point {
    let mut half = graph.radii(node);
    if let Some(edge) = graph.edges.iter().find(|edge| edge.from == node && edge.to == node) {
        half = Point::new(half.x.max(edge.label.width() / 2.0), half.y + LOOP_HEIGHT + LINE_HEIGHT);
    }
    if Some(node) == start {
        half.x += START_ARROW_LENGTH / 4.0;
    }
    half.scale(2.0)
}

fn add_box(layout: &mut VisualGraph, size: Point) -> NodeHandle {
    let mut element =
        Element::create(ShapeKind::new_box(""), StyleAttr::simple(), Orientation::TopToBottom, size);
    element.pos = Position::new(Point::zero(), size, Point::zero(), Point::new(30.0, 14.0));
    layout.add_node(element)
}

/// The library may reorder siblings, which would change what a concatenation means. So leaves
/// stand side by side here, and a parent above the middle of its children.
fn place_tree(graph: &Graph) -> Placement {
    const GAP: f64 = 14.0;
    const LEVEL_HEIGHT: f64 = 96.0;
    /// Places a subtree to the right of `corner`, and returns where it ends.
    fn visit(graph: &Graph, node: usize, corner: Point, centres: &mut [Point]) -> f64 {
        let mut end = corner.x;
        let children: Vec<_> =
            graph.edges.iter().filter(|edge| edge.from == node).map(|edge| edge.to).collect();
        for &child in &children {
            end = visit(graph, child, Point::new(end, corner.y + LEVEL_HEIGHT), centres);
        }
        let middle = children.iter().map(|&child| centres[child].x / children.len() as f64).sum::<f64>();
        let radius = graph.radii(node).x;
        centres[node] = Point::new(middle.max(corner.x + radius), corner.y);
        end.max(centres[node].x + radius + GAP)
    }
    let mut centres = vec![Point::zero(); graph.nodes.len()];
    visit(graph, graph.nodes.len() - 1, Point::zero(), &mut centres);
    Placement { centres, routes: Vec::new() }
}

/// A canvas that keeps only the inner points of each arrow.
#[derive(Default)]
struct BendRecorder(Vec<Vec<Point>>);

impl RenderBackend for BendRecorder {
    fn draw_arrow(
        &mut self,
        path: &[(Point, Point)],
        _: bool,
        _: (bool, bool),
        _: &StyleAttr,
        _: Option<String>,
        _: &str,
    ) {
        self.0.push(path[1..path.len() - 1].iter().map(|&(_control, point)| point).collect());
    }

    fn draw_rect(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>, _: Option<ClipHandle>) {}
    fn draw_line(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}
    fn draw_circle(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}
    fn draw_text(&mut self, _: Point, _: &str, _: &StyleAttr) {}

    fn create_clip(&mut self, _: Point, _: Point, _: usize) -> ClipHandle {
        0
    }
}
