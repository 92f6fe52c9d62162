//! Writes a placed graph as SVG elements.

use super::graph::{Graph, Kind};
use super::label::{FONT_SIZE, LINE_HEIGHT, Label};
use super::placement::{Outline, Placement};
use super::point::Point;

const MARGIN: Point = Point::new(12.0, 12.0);
/// The distance between the two rings of an accepting state.
const RING_GAP: Point = Point::new(4.0, 4.0);
const START_ARROW: Point = Point::new(32.0, 0.0);
const ARROWHEAD: &str = r#" marker-end="url(#head)""#;

pub fn paint(graph: &Graph, Placement { outlines, routes }: &Placement) -> String {
    let mut canvas = Canvas::new(outlines[0].centre);
    if let Kind::Automaton { start: Some(start) } = graph.kind {
        let tip = outlines[start].centre - Point::new(outlines[start].radii.x, 0.0);
        canvas.path('L', &[tip - START_ARROW, tip], ARROWHEAD);
    }
    for (edge, route) in graph.edges.iter().zip(routes) {
        canvas.path('C', &route.points, if graph.kind == Kind::Tree { "" } else { ARROWHEAD });
        if let Some(centre) = route.label {
            canvas.text(centre, &edge.label);
        }
    }
    for (node, &Outline { centre, radii }) in graph.nodes.iter().zip(outlines) {
        canvas.outline(graph.kind, centre, radii);
        if node.is_accepting {
            canvas.outline(graph.kind, centre, radii - RING_GAP);
        }
        for (row, line) in node.lines.iter().enumerate() {
            let offset = (row as f64 - (node.lines.len() - 1) as f64 / 2.0) * LINE_HEIGHT;
            canvas.text(centre + Point::new(0.0, offset), line);
        }
    }
    canvas.finish()
}

/// The elements so far, and the box that holds them.
struct Canvas {
    shapes: String,
    texts: String,
    least: Point,
    most: Point,
}

impl Canvas {
    fn new(inside: Point) -> Self {
        Self { shapes: String::new(), texts: String::new(), least: inside, most: inside }
    }

    fn cover(&mut self, centre: Point, radii: Point) {
        let (least, most) = (centre - radii, centre + radii);
        self.least = Point::new(self.least.x.min(least.x), self.least.y.min(least.y));
        self.most = Point::new(self.most.x.max(most.x), self.most.y.max(most.y));
    }

    fn path(&mut self, command: char, points: &[Point], attributes: &str) {
        points.iter().for_each(|&point| self.cover(point, Point::default()));
        let pairs: Vec<_> = points.iter().map(|Point { x, y }| format!("{x:.1},{y:.1}")).collect();
        self.shapes +=
            &format!("<path d=\"M{} {command}{}\"{attributes}/>\n", pairs[0], pairs[1..].join(" "));
    }

    fn outline(&mut self, kind: Kind, centre: Point, radii: Point) {
        self.cover(centre, radii);
        let (corner, size) = (centre - radii, radii * 2.0);
        let shape = match kind {
            Kind::Automaton { .. } => format!(
                r#"ellipse cx="{:.1}" cy="{:.1}" rx="{:.1}" ry="{:.1}""#,
                centre.x, centre.y, radii.x, radii.y
            ),
            Kind::Tree => format!(
                r#"rect x="{:.1}" y="{:.1}" width="{:.1}" height="{:.1}" rx="6""#,
                corner.x, corner.y, size.x, size.y
            ),
        };
        self.shapes += &format!("<{shape} fill=\"#eef3fb\"/>\n");
    }

    fn text(&mut self, centre: Point, label: &Label) {
        self.cover(centre, Point::new(label.width(), LINE_HEIGHT) * 0.5);
        let text = label.0.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let baseline = centre.y + FONT_SIZE / 3.0;
        self.texts += &format!("<text x=\"{:.1}\" y=\"{baseline:.1}\">{text}</text>\n", centre.x);
    }

    fn finish(self) -> String {
        let Self { shapes, texts, least, most } = self;
        let Point { x, y } = least - MARGIN;
        let Point { x: width, y: height } = most - least + MARGIN * 2.0;
        let size = format!(r#"width="{width:.0}" height="{height:.0}""#);
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{x:.0} {y:.0} {width:.0} {height:.0}">
<defs><marker id="head" markerWidth="8" markerHeight="6" refX="7.5" refY="3" orient="auto">
<path d="M0,0 L8,3 L0,6 z" fill="#222"/></marker></defs>
<rect x="{x:.0}" y="{y:.0}" {size} fill="white"/>
<g fill="none" stroke="#222" stroke-width="1.3">
{shapes}</g>
<g font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="{FONT_SIZE}" text-anchor="middle">
{texts}</g>
</svg>
"##
        )
    }
}
