//! Measures the SVG: a reader must be able to follow every edge.

use std::collections::HashMap;

use roxmltree::{Document, Node};

use crate::{run, run_on};

/// Lines that are closer than this, in pixels, look like one.
const NEAR: f64 = 3.0;
/// Two edges that cross at 10° are near each other for this many pixels.
const LONGEST_CROSSING: usize = 35;

type Point = [f64; 2];

fn distance(one: Point, other: Point) -> f64 {
    (one[0] - other[0]).hypot(one[1] - other[1])
}

fn number(element: Node<'_, '_>, name: &str) -> f64 {
    element.attribute(name).unwrap().parse().unwrap()
}

/// Points along a path, about a pixel apart.
fn trace(path: &str) -> Vec<Point> {
    let numbers: Vec<f64> =
        path.split(['M', 'L', 'C', ' ', ',']).filter(|n| !n.is_empty()).map(|n| n.parse().unwrap()).collect();
    let mut controls: Vec<Point> = numbers.chunks(2).map(|pair| [pair[0], pair[1]]).collect();
    if let [from, to] = controls[..] {
        controls = vec![from, from, to, to];
    }
    let mut points = vec![controls[0]];
    for curve in controls.windows(4).step_by(3) {
        let steps = 8 * curve.windows(2).map(|pair| distance(pair[0], pair[1])).sum::<f64>() as usize;
        for step in 1..=steps {
            let (t, u) = (step as f64 / steps as f64, 1.0 - step as f64 / steps as f64);
            let weights = [u * u * u, 3.0 * u * u * t, 3.0 * u * t * t, t * t * t];
            let point = [0, 1].map(|axis| curve.iter().zip(weights).map(|(at, by)| at[axis] * by).sum());
            if distance(point, points[points.len() - 1]) >= 1.0 {
                points.push(point);
            }
        }
    }
    points
}

/// The first thing in `svg` that would mislead a reader.
fn flaw(svg: &str) -> Option<String> {
    let document = Document::parse(svg).unwrap();
    let all = |tag| document.descendants().filter(move |node| node.has_tag_name(tag));
    let arrows = all("path").filter(|path| path.has_attribute("marker-end"));
    let edges: Vec<_> = arrows.map(|path| trace(path.attribute("d").unwrap())).collect();
    for state in all("ellipse") {
        let [x, y, rx, ry] = ["cx", "cy", "rx", "ry"].map(|name| number(state, name));
        if let Some(at) = edges.iter().flatten().find(|at| ((at[0] - x) / rx).hypot((at[1] - y) / ry) < 0.98)
        {
            return Some(format!("an edge runs through a state at {at:?}"));
        }
    }
    for text in all("text") {
        let (x, y) = (number(text, "x"), number(text, "y") - 5.0);
        let half_width = 4.5 * text.text().unwrap().chars().count() as f64;
        if let Some(at) =
            edges.iter().flatten().find(|at| (at[0] - x).abs() < half_width && (at[1] - y).abs() < 7.5)
        {
            return Some(format!("an edge runs through a label at {at:?}"));
        }
    }
    contact(&edges)
}

/// A place where two edges touch, other than to cross well away from their ends.
fn contact(edges: &[Vec<Point>]) -> Option<String> {
    let cell = |point: Point| point.map(|coordinate| (coordinate / NEAR).floor() as i32);
    let mut grid = HashMap::<_, Vec<_>>::new();
    for (index, edge) in edges.iter().enumerate() {
        edge.iter().for_each(|&point| grid.entry(cell(point)).or_default().push((index, point)));
    }
    for (index, edge) in edges.iter().enumerate() {
        let is_loop = distance(edge[0], edge[edge.len() - 1]) < 24.0;
        let mut runs = HashMap::new();
        for (step, &at) in edge.iter().enumerate() {
            let [x, y] = cell(at);
            let around = (0..9).filter_map(|n| grid.get(&[x + n % 3 - 1, y + n / 3 - 1])).flatten();
            let near = around.filter(|&&(other, point)| other != index && distance(at, point) < NEAR);
            runs = near.map(|&(other, _)| (other, runs.get(&other).unwrap_or(&0) + 1)).collect();
            match runs.values().max() {
                Some(_) if is_loop => return Some(format!("an edge touches a loop at {at:?}")),
                Some(_) if step < 6 || step + 6 > edge.len() => return Some(format!("ends merge at {at:?}")),
                Some(&run) if run > LONGEST_CROSSING => return Some(format!("edges run together at {at:?}")),
                _ => {}
            }
        }
    }
    None
}

#[test]
fn every_edge_of_a_pattern_can_be_followed() {
    for pattern in [
        "(0+1)*1(0+1)(0+1)",
        "(0+1)*1(0+1)(0+1)(0+1)",
        "(a+b)*abb",
        "(0+1(01*0)*1)*",
        "(0+10)*11(1+01+00(0+10)*11)*(ε+0)",
        "(a+b+c)*(abc+bca+cab)",
        "a*b*c*d*e*f*",
        "((a*b*)*+(ab+ε)c)*",
    ] {
        for stage in ["nfa", "dfa", "minimal"] {
            let svg = run(&["draw", "--format=svg", "--textbook", "--stage", stage, pattern]).success();
            assert_eq!(flaw(&svg), None, "{pattern} at the stage {stage}");
        }
    }
}

#[test]
fn every_edge_of_a_table_can_be_followed() {
    let mut seed = 1_usize;
    let mut below = |limit: usize| {
        seed = seed * 75 % 65_537;
        seed % limit
    };
    for round in 0..36 {
        let states = 2 + round % 9;
        let mut table = String::from(if round % 4 == 0 { ",a,b,0-9\n" } else { ",a,b,0-9\n->" });
        for state in 0..states {
            let [a, b, digit] = [(); 3].map(|()| below(states));
            table += &format!("q{state},q{a},q{b},q{digit}\n");
        }
        let svg = run_on(&["draw", "--format=svg", "--stage=nfa", "--file=-"], &table).success();
        assert_eq!(flaw(&svg), None, "{table}");
    }
}
