//! Draws a graph as a self-contained SVG.

mod graph;
mod paint;
mod place;

use layout::core::geometry::Point;
use unicode_width::UnicodeWidthStr;

use crate::failure::Failure;

const MAX_LABEL_CHARS: usize = 48;

const FONT_SIZE: f64 = 15.0;
/// The advance of a character in the common monospace fonts.
const CHAR_WIDTH: f64 = 0.61 * FONT_SIZE;
const LINE_HEIGHT: f64 = 18.0;
/// How far a self-loop rises above its state.
const LOOP_HEIGHT: f64 = 28.0;
const START_ARROW_LENGTH: f64 = 32.0;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// Left to right, from the state with this index.
    Automaton { start: usize },
    /// Top down from the last node, with children in the order of their edges.
    Tree,
}

pub struct Graph {
    kind: Kind,
    nodes: Vec<Node>,
    /// At most one from any node to another.
    edges: Vec<Edge>,
}

struct Node {
    lines: Vec<Label>,
    is_accepting: bool,
}

struct Edge {
    from: usize,
    to: usize,
    label: Label,
}

/// One line of printable text, of bounded length.
#[derive(Default)]
struct Label(String);

impl Label {
    fn new(text: &str) -> Self {
        let text = crate::columns::printable(text);
        let kept = text.char_indices().nth(MAX_LABEL_CHARS);
        Self(kept.map_or_else(|| text.clone(), |(end, _)| format!("{}…", &text[..end])))
    }

    fn width(&self) -> f64 {
        self.0.width() as f64 * CHAR_WIDTH
    }
}

impl Graph {
    pub fn to_svg(&self) -> Result<String, Failure> {
        Ok(paint::paint(self, &place::place(self)?))
    }

    /// Half the width and half the height of a node's outline.
    fn radii(&self, node: usize) -> Point {
        let lines = &self.nodes[node].lines;
        let half_width = lines.iter().map(Label::width).fold(0.0, f64::max) / 2.0;
        let half_height = lines.len() as f64 * LINE_HEIGHT / 2.0;
        match self.kind {
            Kind::Automaton { .. } => Point::new((half_width * 1.2 + 12.0).max(22.0), half_height + 13.0),
            Kind::Tree => Point::new(half_width + 10.0, half_height + 6.0),
        }
    }
}

fn too_large(cause: &str) -> Failure {
    Failure::new(format!("too large for an SVG: the picture has {cause}; use `--format dot` with Graphviz"))
}
