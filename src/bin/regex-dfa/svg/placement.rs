//! Where everything in a picture goes.

use super::point::Point;

/// In the order of the graph's nodes and edges.
pub struct Placement {
    pub outlines: Vec<Outline>,
    pub routes: Vec<Route>,
}

#[derive(Clone, Copy, Default)]
pub struct Outline {
    pub centre: Point,
    /// Half the width and half the height.
    pub radii: Point,
}

pub struct Route {
    /// A chain of cubic curves: its first point, then two control points and an end for each.
    pub points: Vec<Point>,
    /// The centre of the label.
    pub label: Option<Point>,
}
