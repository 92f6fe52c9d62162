//! The walks of the obligations' DFA that went far, each as a row, an offset and its verdict.

use crate::vector::IS_SMALL_DEVICE;

/// Walks that never meet need a trail each, as three do for `(?=(?:\d{3})+$)`.
const MOST_TRAILS: usize = if IS_SMALL_DEVICE { 4 } else { 8 };

/// An obligation at an offset, and whether the text from there on meets it.
#[derive(Clone, Copy)]
pub(super) struct Trail {
    pub at: usize,
    pub row: usize,
    pub is_met: bool,
}

/// A few trails. Every iterator has room for them, so they are packed.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Trails {
    offsets: [usize; MOST_TRAILS],
    /// Twice the row, and one more if the obligation is met.
    rows: [u32; MOST_TRAILS],
    count: usize,
}

impl Trails {
    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        self.count == 0
    }

    #[inline(always)]
    pub(super) fn is_full(&self) -> bool {
        self.count == MOST_TRAILS
    }

    #[inline(always)]
    fn get(&self, index: usize) -> Trail {
        Trail {
            at: self.offsets[index],
            row: self.rows[index] as usize / 2,
            is_met: self.rows[index] % 2 == 1,
        }
    }

    /// There must be room.
    #[inline(always)]
    pub(super) fn push(&mut self, Trail { at, row, is_met }: Trail) {
        (self.offsets[self.count], self.rows[self.count]) = (at, 2 * row as u32 + u32::from(is_met));
        self.count += 1;
    }

    /// The verdict of the trail that is in `row` at this offset, if one is.
    #[inline(always)]
    pub(super) fn verdict(&self, at: usize, row: usize) -> Option<bool> {
        let mut trails = (0..self.count).map(|index| self.get(index));
        trails.find(|trail| (trail.at, trail.row) == (at, row)).map(|trail| trail.is_met)
    }

    /// Moves each trail, and drops those that end or meet another.
    #[inline(always)]
    pub(super) fn move_each(&mut self, moved: impl Fn(Trail) -> Option<Trail>) {
        for index in 0..core::mem::take(&mut self.count) {
            if let Some(trail) = moved(self.get(index))
                && self.verdict(trail.at, trail.row).is_none()
            {
                self.push(trail);
            }
        }
    }
}
