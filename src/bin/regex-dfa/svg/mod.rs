//! Draws a graph as a self-contained SVG.

mod graph;
mod label;
mod paint;
mod place;

pub use graph::Graph;

use crate::failure::Failure;

pub fn render(graph: &Graph) -> Result<String, Failure> {
    Ok(paint::paint(graph, &place::place(graph)?))
}
