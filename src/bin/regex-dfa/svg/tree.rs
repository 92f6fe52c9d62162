//! Places a syntax tree.

use super::graph::Graph;
use super::placement::{Outline, Placement, Route};
use super::point::Point;

/// Leaves stand side by side in their order, and a parent above the middle of its children.
pub fn place(graph: &Graph) -> Placement {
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
    let mut centres = vec![Point::default(); graph.nodes.len()];
    visit(graph, graph.nodes.len() - 1, Point::default(), &mut centres);
    let outlines =
        centres.iter().enumerate().map(|(node, &centre)| Outline { centre, radii: graph.radii(node) });
    let routes = graph.edges.iter().map(|edge| {
        let half_height = |node| Point::new(0.0, graph.radii(node).y);
        let (from, to) =
            (centres[edge.from] + half_height(edge.from), centres[edge.to] - half_height(edge.to));
        Route { points: vec![from, from, to, to], label: None }
    });
    Placement { outlines: outlines.collect(), routes: routes.collect() }
}
