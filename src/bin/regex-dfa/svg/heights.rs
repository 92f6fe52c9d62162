//! Gives each slot a height, so that edges run as level as the order of the columns allows.

use super::layers::{Layers, Slot};

const SWEEPS: i32 = 200;
const STRAIGHTENINGS: usize = 8;
/// The least distance between two slots of a column.
const GAP: f64 = 14.0;

/// The `y` of each slot's centre line.
pub fn assign(layers: &Layers) -> Vec<f64> {
    let mut heights = vec![0.0; layers.slots.len()];
    for sweep in 0..SWEEPS {
        // How far from level an edge may be and still count as level; it shrinks to nothing.
        let tolerance = 100.0 * 0.95_f64.powi(sweep);
        for column in layers.columns.iter().chain(layers.columns.iter().rev()) {
            settle(layers, column, tolerance, &mut heights);
        }
    }
    // One edge that straightens may make room for the next.
    for _ in 0..STRAIGHTENINGS {
        for (edge, chain) in layers.chains.iter().enumerate() {
            if let Some(chain) = chain {
                straighten(layers, edge, &chain.slots, &mut heights);
            }
        }
    }
    heights
}

/// Puts each longest run of an edge's bends at one height, if that moves nothing else.
fn straighten(layers: &Layers, edge: usize, chain: &[usize], heights: &mut [f64]) {
    let mut first = 1;
    while first < chain.len() - 1 {
        let ([mut top, mut bottom], mut end) = (leeway(layers, chain[first], heights), first + 1);
        while end < chain.len() - 1 {
            let [above, below] = leeway(layers, chain[end], heights);
            if above > bottom || below < top {
                break;
            }
            (top, bottom, end) = (top.max(above), bottom.min(below), end + 1);
        }
        // In line with what comes before or after, the run saves one more turn.
        let levels = [chain[first - 1], chain[end]].map(|slot| heights[slot] + layers.slots[slot].port(edge));
        let miss = |level: &f64| (top - level).max(level - bottom).max(0.0);
        let nearest = if miss(&levels[0]) <= miss(&levels[1]) { levels[0] } else { levels[1] };
        chain[first..end].iter().for_each(|&bend| heights[bend] = nearest.max(top).min(bottom));
        first = end;
    }
}

/// The least and the greatest height that a bend's neighbours in its column leave it.
fn leeway(layers: &Layers, bend: usize, heights: &[f64]) -> [f64; 2] {
    let mut range = [f64::NEG_INFINITY, f64::INFINITY];
    for pair in layers.columns[layers.slots[bend].column].windows(2) {
        let distance = least_distance(&layers.slots[pair[0]], &layers.slots[pair[1]]);
        if pair[1] == bend {
            range[0] = heights[pair[0]] + distance;
        } else if pair[0] == bend {
            range[1] = heights[pair[1]] - distance;
        }
    }
    range
}

/// Between the centre lines of two slots of a column.
fn least_distance(upper: &Slot, lower: &Slot) -> f64 {
    upper.radii.y + GAP + lower.headroom + lower.radii.y
}

/// Slots that touch, and so move as one.
struct Block {
    length: usize,
    weight: f64,
    shift: f64,
}

/// Moves a column's slots towards their wishes without overlap, by pooling adjacent violators.
fn settle(layers: &Layers, column: &[usize], tolerance: f64, heights: &mut [f64]) {
    // The heights with no room to spare. A block is shifted from these.
    let mut packed = vec![0.0];
    for pair in column.windows(2) {
        packed
            .push(packed[packed.len() - 1] + least_distance(&layers.slots[pair[0]], &layers.slots[pair[1]]));
    }
    let mut blocks: Vec<Block> = Vec::new();
    for (&index, centre) in column.iter().zip(&packed) {
        let (height, weight) = wish(layers, index, tolerance, heights);
        let mut block = Block { length: 1, weight, shift: height - centre };
        while let Some(above) = blocks.pop_if(|above| above.shift > block.shift) {
            let weight = above.weight + block.weight;
            let shift = (above.shift * above.weight + block.shift * block.weight) / weight;
            block = Block { length: above.length + block.length, weight, shift };
        }
        blocks.push(block);
    }
    let shifts = blocks.iter().flat_map(|block| std::iter::repeat_n(block.shift, block.length));
    for ((&index, centre), shift) in column.iter().zip(packed).zip(shifts) {
        heights[index] = centre + shift;
    }
}

/// The height that a slot's edges pull it to, and how hard. An edge pulls harder the more nearly
/// level it is, which gives long straight runs in place of many small waves.
fn wish(layers: &Layers, index: usize, tolerance: f64, heights: &[f64]) -> (f64, f64) {
    let slot = &layers.slots[index];
    let is_bend = |slot: &Slot| slot.radii.y == 0.0;
    // A state without edges stays where it is.
    let (mut pull, mut total) = (0.0, 1e-6);
    for link in slot.sides.iter().flatten() {
        let other = &layers.slots[link.slot];
        let drop = heights[link.slot] + other.port(link.edge) - heights[index] - slot.port(link.edge);
        let weight = if is_bend(slot) && is_bend(other) { 2.0 } else { 1.0 } / (drop.abs() + tolerance);
        pull += weight * drop;
        total += weight;
    }
    (heights[index] + pull / total, total)
}
