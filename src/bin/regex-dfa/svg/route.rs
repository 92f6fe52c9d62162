//! Draws the edges through their slots.
//!
//! An edge runs level through a column, in room that is its own, and changes height only in the gap
//! between two columns. So it meets no state, loop or label, and other edges only to cross them.

use super::graph::Graph;
use super::label::LINE_HEIGHT;
use super::layers::{Chain, LOOP_HEIGHT, Layers};
use super::placement::{Outline, Placement, Route};
use super::point::Point;

/// A level stretch at either side of a state, so that arrowheads lie within its column.
const STUB: f64 = 8.0;
const MIN_GAP: f64 = 26.0;
/// A gap's width for each pixel that an edge climbs in it. Steeper neighbours would touch.
const GAP_PER_CLIMB: f64 = 0.8;

pub fn place(graph: &Graph, layers: &Layers, heights: &[f64]) -> Placement {
    let mut router = Router { layers, heights, spans: Vec::new() };
    router.space_columns();
    let routes = graph.edges.iter().zip(&layers.chains).enumerate().map(|(index, (edge, chain))| {
        let Some(chain) = chain else { return self_loop(router.outline(edge.from)) };
        let mut route = router.route(index, chain);
        if chain.slots[0] != edge.from {
            route.points.reverse();
        }
        route
    });
    let outlines = (0..graph.nodes.len()).map(|node| router.outline(node));
    Placement { outlines: outlines.collect(), routes: routes.collect() }
}

struct Router<'a> {
    layers: &'a Layers,
    heights: &'a [f64],
    /// The left and right border of each column.
    spans: Vec<[f64; 2]>,
}

impl Router<'_> {
    fn space_columns(&mut self) {
        let mut left = 0.0;
        for (index, column) in self.layers.columns.iter().enumerate() {
            let (mut width, mut climb) = (0.0_f64, 0.0_f64);
            for &slot in column {
                width = width.max(self.layers.slots[slot].width);
                for link in &self.layers.slots[slot].sides[1] {
                    climb = climb.max((self.level(slot, link.edge) - self.level(link.slot, link.edge)).abs());
                }
            }
            let right = left + width + if index % 2 == 0 { 2.0 * STUB } else { 0.0 };
            self.spans.push([left, right]);
            left = right + MIN_GAP.max(GAP_PER_CLIMB * climb);
        }
    }

    /// The height at which `edge` runs in `slot`.
    fn level(&self, slot: usize, edge: usize) -> f64 {
        self.heights[slot] + self.layers.slots[slot].port(edge)
    }

    fn span(&self, slot: usize) -> [f64; 2] {
        self.spans[self.layers.slots[slot].column]
    }

    fn outline(&self, slot: usize) -> Outline {
        let [left, right] = self.span(slot);
        Outline {
            centre: Point::new(left.midpoint(right), self.heights[slot]),
            radii: self.layers.slots[slot].radii,
        }
    }

    /// The route from left to right.
    fn route(&self, edge: usize, chain: &Chain) -> Route {
        let on_rim = |slot: usize, direction: f64| {
            let (Outline { centre, radii }, port) = (self.outline(slot), self.layers.slots[slot].port(edge));
            centre + Point::new(direction * radii.x * other_leg(port / radii.y), port)
        };
        let mut stops = vec![on_rim(chain.slots[0], 1.0)];
        for pair in chain.slots.windows(2) {
            stops.push(Point::new(self.span(pair[0])[1], self.level(pair[0], edge)));
            stops.push(Point::new(self.span(pair[1])[0], self.level(pair[1], edge)));
        }
        stops.push(on_rim(chain.slots[chain.slots.len() - 1], -1.0));
        let label = self.outline(chain.label).centre - Point::new(0.0, 0.6 * LINE_HEIGHT);
        Route { points: curve_through(&stops), label: Some(label) }
    }
}

/// A curve that is level at each stop. All the curves in a gap have one shape, stretched to
/// different heights, so any two cross at most once.
fn curve_through(stops: &[Point]) -> Vec<Point> {
    let is_level = |stops: &[Point]| stops.iter().all(|stop| (stop.y - stops[0].y).abs() < 0.05);
    let turns = stops.windows(3).filter(|three| !is_level(three)).map(|three| three[1]);
    let mut points = vec![stops[0]];
    for to in turns.chain(stops.last().copied()) {
        let from = points[points.len() - 1];
        let reach = Point::new((to.x - from.x) * 0.4, 0.0);
        points.extend([from + reach, to - reach, to]);
    }
    points
}

fn self_loop(Outline { centre, radii }: Outline) -> Route {
    const HALF_STANCE: f64 = 8.0;
    let foot = |x: f64| centre + Point::new(x, -radii.y * other_leg(x / radii.x));
    let above = |x: f64, height: f64| centre + Point::new(x, -radii.y - height);
    let control = |x| above(x, LOOP_HEIGHT * 4.0 / 3.0);
    Route {
        points: vec![foot(-HALF_STANCE), control(-24.0), control(24.0), foot(HALF_STANCE)],
        label: Some(above(0.0, LOOP_HEIGHT + LINE_HEIGHT / 2.0)),
    }
}

/// The other coordinate of a point on the unit circle.
fn other_leg(leg: f64) -> f64 {
    (1.0 - leg * leg).sqrt()
}
