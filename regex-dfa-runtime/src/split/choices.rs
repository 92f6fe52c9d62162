//! The steps that backtrack.

use regex_dfa_tables::steps::Class;

use super::{Fields, GaveUp, Log, StopSets, Walker};

/// Only so many of the latest frames are kept.
const FRAMES: usize = 16;

/// Each try reads the input once at most, so a bound on tries keeps the time linear. A lazy run mostly fails
/// at once, and may need a try for each word, so those cost less.
const FUEL: u32 = 72;
const TRY: u32 = 6;
const LAZY_TRY: u32 = 1;

/// Marks a slot to restore rather than a step to try.
const RESTORE: u32 = 1 << 31;

#[derive(Clone, Copy)]
struct Frame {
    step: u32,
    at: u32,
    floor: u32,
}

/// The choices that are still to be tried.
pub struct Choices {
    frames: [Frame; FRAMES],
    count: usize,
    /// The frames before this one have been overwritten.
    oldest: usize,
    fuel: u32,
}

impl Default for Choices {
    #[inline(always)]
    fn default() -> Self {
        let frames = [Frame { step: 0, at: 0, floor: 0 }; FRAMES];
        Self { frames, count: 0, oldest: 0, fuel: FUEL }
    }
}

impl Choices {
    #[inline(always)]
    fn push(&mut self, step: u32, at: usize, floor: usize) {
        self.frames[self.count % FRAMES] = Frame { step, at: at as u32, floor: floor as u32 };
        self.count += 1;
        self.oldest = self.oldest.max(self.count.saturating_sub(FRAMES));
    }

    /// Notes that `step` is to be tried here.
    #[inline(always)]
    pub fn fork(&mut self, walker: &Walker<'_, impl StopSets>, step: u32) {
        self.push(step, walker.at, 0);
    }

    /// Takes the longest end of the last run that is left, at this `step`. Says whether there is one.
    #[inline(always)]
    pub fn retreat(
        &mut self,
        walker: &mut Walker<'_, impl StopSets>,
        step: u32,
        skipped: &Class,
        may_end: bool,
    ) -> bool {
        let has_end = walker.retreat(skipped, may_end);
        if has_end && walker.at > walker.floor {
            self.push(step, walker.at - 1, walker.floor);
        }
        has_end
    }

    /// Takes the shortest end of the last run that is left, at this `step`.
    ///
    /// # Errors
    ///
    /// If `class` cannot tell whether the run goes on.
    #[inline(always)]
    pub fn advance(
        &mut self,
        walker: &mut Walker<'_, impl StopSets>,
        step: u32,
        [class, skipped]: [&Class; 2],
        most: u32,
    ) -> Result<(), GaveUp> {
        if walker.at > walker.floor {
            self.fuel += TRY - LAZY_TRY;
        }
        if walker.advance(class, skipped, most)? {
            self.push(step, walker.at + 1, walker.floor);
        }
        Ok(())
    }

    /// Notes `at` in `slot`, until a failure undoes that.
    #[inline(always)]
    pub fn save<const N: usize>(&mut self, fields: &mut Fields<N, impl Log>, slot: u32, at: usize) {
        // One more turns the mark of an empty slot into 0, which survives the cast.
        self.push(RESTORE | slot, fields.save(slot, at).wrapping_add(1), 0);
    }

    /// Goes back to the latest choice, and gives its step.
    ///
    /// # Errors
    ///
    /// If that has been forgotten, if there have been too many tries, or if the offsets do not fit in a frame.
    #[inline(always)]
    pub fn backtrack<const N: usize>(
        &mut self,
        walker: &mut Walker<'_, impl StopSets>,
        fields: &mut Fields<N, impl Log>,
    ) -> Result<Option<u32>, GaveUp> {
        if walker.input.len() as u64 >= u32::MAX.into() {
            return Err(GaveUp);
        }
        while self.count > self.oldest {
            self.count -= 1;
            let Frame { step, at, floor } = self.frames[self.count % FRAMES];
            if step & RESTORE == 0 {
                self.fuel = self.fuel.checked_sub(TRY).ok_or(GaveUp)?;
                (walker.at, walker.floor) = (at as usize, floor as usize);
                return Ok(Some(step));
            }
            fields.restore(step & !RESTORE, (at as usize).wrapping_sub(1));
        }
        if self.oldest == 0 { Ok(None) } else { Err(GaveUp) }
    }
}
