//! Draws a graph as a self-contained SVG.
//!
//! An automaton is laid out in layers, after Sugiyama: its parts are put in columns, each column is
//! ordered and given heights, and then the edges are routed.

mod graph;
mod heights;
mod label;
mod layers;
mod order;
mod paint;
mod placement;
mod point;
mod route;
mod tree;

pub use graph::Graph;
use graph::Kind;
use layers::Layers;

use crate::failure::Failure;

pub fn render(graph: &Graph) -> Result<String, Failure> {
    let placement = match graph.kind {
        Kind::Tree => tree::place(graph),
        Kind::Automaton { start } => {
            let mut layers = Layers::new(graph, start)?;
            order::reduce_crossings(&mut layers);
            route::place(graph, &layers, &heights::assign(&layers))
        }
    };
    Ok(paint::paint(graph, &placement))
}
