//! A pattern's steps, as code.

use super::masks::Masks;
use super::{Fields, GaveUp, Log, StopSets, Walker};
use crate::vector::IS_SMALL_DEVICE;

/// The steps of one pattern.
pub trait Walk: StopSets {
    /// Whether they match from where `walker` is. It then stands at the end of the match.
    ///
    /// # Errors
    ///
    /// If they cannot tell.
    fn walk<const N: usize>(
        self,
        walker: &mut Walker<'_, Self>,
        fields: &mut Fields<N, impl Log>,
    ) -> Result<bool, GaveUp>;

    /// [`walk`](Self::walk) from the start of `input`.
    ///
    /// # Errors
    ///
    /// If the steps cannot tell.
    #[inline(always)]
    fn split<const N: usize>(self, input: &[u8], fields: &mut Fields<N, impl Log>) -> Result<bool, GaveUp> {
        self.walk(&mut Walker::new(input, 0, self, &mut Masks::default()), fields)
    }
}

/// Whether `steps` without groups match `input`. The `machine` decides if they give up, and on a microcontroller.
#[inline(never)]
pub fn by_steps(steps: impl Walk, input: &[u8], machine: impl FnOnce(&[u8]) -> bool) -> bool {
    let verdict = if IS_SMALL_DEVICE { Err(GaveUp) } else { steps.split(input, &mut Fields::<0>::default()) };
    verdict.unwrap_or_else(|_| machine(input))
}
