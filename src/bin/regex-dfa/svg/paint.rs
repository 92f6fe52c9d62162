//! Writes a placed graph as SVG elements.

use layout::core::geometry::Point;

use super::graph::{Edge, Graph, Kind};
use super::label::{FONT_SIZE, LINE_HEIGHT, Label};
use super::place::{LOOP_HEIGHT, Placement, Route, START_ARROW_LENGTH};

const MARGIN: f64 = 12.0;
/// The distance between the two rings of an accepting state.
const RING_GAP: f64 = 4.0;

pub fn paint(graph: &Graph, placement: &Placement) -> String {
    let Placement { centres, routes } = placement;
    let mut canvas = Canvas::new(centres[0]);
    match graph.kind {
        Kind::Automaton { start } => {
            if let Some(start) = start {
                let tip = centres[start].sub(Point::new(graph.radii(start).x, 0.0));
                canvas.arrow('L', &[tip.sub(Point::new(START_ARROW_LENGTH, 0.0)), tip]);
            }
            for (edge, route) in graph.edges.iter().zip(routes) {
                match route {
                    Some(route) => paint_edge(&mut canvas, graph, centres, edge, route),
                    None => paint_loop(&mut canvas, centres[edge.from], graph.radii(edge.from), &edge.label),
                }
            }
        }
        Kind::Tree => {
            for edge in &graph.edges {
                let half_height = |node| Point::new(0.0, graph.radii(node).y);
                let from = centres[edge.from].add(half_height(edge.from));
                canvas.path('L', &[from, centres[edge.to].sub(half_height(edge.to))], "");
            }
        }
    }
    for (index, (node, &centre)) in graph.nodes.iter().zip(centres).enumerate() {
        let radii = graph.radii(index);
        canvas.outline(graph.kind, centre, radii);
        if node.is_accepting {
            canvas.outline(graph.kind, centre, radii.sub(Point::splat(RING_GAP)));
        }
        for (row, line) in node.lines.iter().enumerate() {
            let offset = (row as f64 - (node.lines.len() - 1) as f64 / 2.0) * LINE_HEIGHT;
            canvas.text(centre.add(Point::new(0.0, offset)), line);
        }
    }
    canvas.finish()
}

fn paint_edge(canvas: &mut Canvas, graph: &Graph, centres: &[Point], edge: &Edge, route: &Route) {
    // The edge runs level under its label, so that it never crosses the text.
    let direction = (centres[edge.to].x - centres[edge.from].x).signum();
    let half_label = Point::new(direction * edge.label.width() / 2.0, 0.0);
    let mut stops = Vec::new();
    for &bend in &route.bends {
        if bend == route.label {
            stops.extend([bend.sub(half_label), bend.add(half_label)]);
        } else {
            stops.push(bend);
        }
    }
    let level = |from: Point, to: Point| Point::new((to.x - from.x) / 2.0, 0.0);
    // Where the edge meets a state, and the control points on the way to the nearest stop.
    let approach = |node: usize, stop: Point| {
        let side = graph.radii(node).x.copysign(stop.x - centres[node].x);
        let control = stop.sub(level(centres[node].add(Point::new(side, 0.0)), stop));
        let end = rim(centres[node], graph.radii(node), control);
        [end, end.add(control).scale(0.5), stop.sub(level(end, stop)), stop]
    };
    let mut points = approach(edge.from, stops[0]).to_vec();
    for pair in stops.windows(2) {
        let half = level(pair[0], pair[1]);
        points.extend([pair[0].add(half), pair[1].sub(half), pair[1]]);
    }
    points.extend(approach(edge.to, stops[stops.len() - 1]).iter().rev().skip(1));
    canvas.arrow('C', &points);
    canvas.text(route.label.sub(Point::new(0.0, 0.6 * LINE_HEIGHT)), &edge.label);
}

fn paint_loop(canvas: &mut Canvas, centre: Point, radii: Point, label: &Label) {
    let above = |x: f64, height: f64| centre.add(Point::new(x, -radii.y - height));
    let foot = |x| rim(centre, radii, above(x, 0.0));
    let control_height = LOOP_HEIGHT * 4.0 / 3.0;
    canvas.arrow('C', &[foot(-10.0), above(-24.0, control_height), above(24.0, control_height), foot(10.0)]);
    canvas.text(above(0.0, LOOP_HEIGHT + LINE_HEIGHT / 2.0), label);
}

/// Where the ray from an ellipse's centre to `target` leaves the ellipse.
fn rim(centre: Point, radii: Point, target: Point) -> Point {
    let ray = target.sub(centre);
    centre.add(ray.scale(1.0 / (ray.x / radii.x).hypot(ray.y / radii.y).max(f64::EPSILON)))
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
        let (least, most) = (centre.sub(radii), centre.add(radii));
        self.least = Point::new(self.least.x.min(least.x), self.least.y.min(least.y));
        self.most = Point::new(self.most.x.max(most.x), self.most.y.max(most.y));
    }

    fn arrow(&mut self, command: char, points: &[Point]) {
        self.path(command, points, r#" marker-end="url(#head)""#);
    }

    fn path(&mut self, command: char, points: &[Point], attributes: &str) {
        points.iter().for_each(|&point| self.cover(point, Point::zero()));
        let pairs: Vec<_> = points.iter().map(|Point { x, y }| format!("{x:.1},{y:.1}")).collect();
        self.shapes +=
            &format!("<path d=\"M{} {command}{}\"{attributes}/>\n", pairs[0], pairs[1..].join(" "));
    }

    fn outline(&mut self, kind: Kind, centre: Point, radii: Point) {
        self.cover(centre, radii);
        let (corner, size) = (centre.sub(radii), radii.scale(2.0));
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
        self.cover(centre, Point::new(label.width(), LINE_HEIGHT).scale(0.5));
        let text = label.0.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let baseline = centre.y + FONT_SIZE / 3.0;
        self.texts += &format!("<text x=\"{:.1}\" y=\"{baseline:.1}\">{text}</text>\n", centre.x);
    }

    fn finish(self) -> String {
        let Self { shapes, texts, least, most } = self;
        let Point { x, y } = least.sub(Point::splat(MARGIN));
        let Point { x: width, y: height } = most.sub(least).add(Point::splat(2.0 * MARGIN));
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
