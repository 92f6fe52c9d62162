//! Orders each column so that few edges cross.

use super::layers::{Layers, Link};

const SWEEPS: usize = 24;

/// Afterwards the ports of each state are in order too, so no edges cross on their way to it.
pub fn reduce_crossings(layers: &mut Layers) {
    let mut order = Order { columns: layers.columns.clone(), places: vec![0; layers.slots.len()], layers };
    (0..order.columns.len()).for_each(|column| order.renumber(column));
    let sweeps = (0..SWEEPS).map(|sweep| {
        order.sort_by_neighbours(sweep % 2);
        // Swaps that gain nothing move a crossing along, perhaps to where another cancels it.
        order.swap_neighbours(sweep % 4 >= 2);
        while order.swap_neighbours(false) {}
        (order.crossings(), order.columns.clone(), order.places.clone())
    });
    if let Some((_, columns, places)) = sweeps.min_by_key(|&(crossings, ..)| crossings) {
        layers.columns = columns;
        for side in layers.slots.iter_mut().flat_map(|slot| &mut slot.sides) {
            side.sort_by_key(|link| places[link.slot]);
        }
    }
}

struct Order<'a> {
    layers: &'a Layers,
    columns: Vec<Vec<usize>>,
    /// Each slot's index in its column.
    places: Vec<usize>,
}

impl Order<'_> {
    fn renumber(&mut self, column: usize) {
        for (place, &slot) in self.columns[column].iter().enumerate() {
            self.places[slot] = place;
        }
    }

    /// Sweeps away from `side`, sorting each column by the mean place of its neighbours there.
    fn sort_by_neighbours(&mut self, side: usize) {
        let count = self.columns.len();
        for step in 1..count {
            let column = if side == 0 { step } else { count - 1 - step };
            let mean = |slot: usize| match &self.layers.slots[slot].sides[side][..] {
                [] => self.places[slot] as f64,
                links => {
                    links.iter().map(|link| self.places[link.slot] as f64).sum::<f64>() / links.len() as f64
                }
            };
            self.columns[column].sort_by(|&one, &other| mean(one).total_cmp(&mean(other)));
            self.renumber(column);
        }
    }

    /// Swaps each two adjacent slots if that saves crossings, and tells whether any were swapped.
    fn swap_neighbours(&mut self, on_ties: bool) -> bool {
        let mut has_swapped = false;
        for column in 0..self.columns.len() {
            for place in 1..self.columns[column].len() {
                let (upper, lower) = (self.columns[column][place - 1], self.columns[column][place]);
                let (now, swapped) = (self.crossings_of(upper, lower), self.crossings_of(lower, upper));
                if swapped < now || (on_ties && now > 0 && swapped == now) {
                    self.columns[column].swap(place - 1, place);
                    self.places.swap(upper, lower);
                    has_swapped = true;
                }
            }
        }
        has_swapped
    }

    /// How often the edges of two slots cross, if `upper` stands above `lower`.
    fn crossings_of(&self, upper: usize, lower: usize) -> usize {
        let place = |link: &Link| self.places[link.slot];
        let sides = self.layers.slots[upper].sides.iter().zip(&self.layers.slots[lower].sides);
        let pairs = sides.flat_map(|(uppers, lowers)| {
            uppers.iter().flat_map(move |upper| lowers.iter().map(move |lower| (upper, lower)))
        });
        pairs.filter(|(upper, lower)| place(upper) > place(lower)).count()
    }

    /// Counts each crossing twice, once from either side.
    fn crossings(&self) -> usize {
        let in_column = |column: &Vec<usize>| {
            let pairs = (0..column.len()).flat_map(|lower| (0..lower).map(move |upper| (upper, lower)));
            pairs.map(|(upper, lower)| self.crossings_of(column[upper], column[lower])).sum::<usize>()
        };
        self.columns.iter().map(in_column).sum()
    }
}
