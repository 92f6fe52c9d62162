//! The steps of a bit-parallel program.

use alloc::boxed::Box;

use crate::bytes::Bytes;

/// The result of an [`Operation`], named by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mask(pub usize);

/// One step of a program. See `Bits` for what each does at run time.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operation {
    /// Offset 0.
    Start,
    /// The offsets of some bytes.
    Class(Box<Bytes>),
    /// The offsets in both.
    And(Mask, Mask),
    /// The offsets in either.
    Or(Mask, Mask),
    /// The offsets in the first only.
    Without(Mask, Mask),
    /// Offsets moved forward by a distance.
    Advance(Mask, u32),
    /// Offsets moved over any run of a class.
    Run(Mask, Mask),
    /// Opens a loop. Its value starts as the given offsets, and grows with each round.
    Loop(Mask),
    /// Closes the given loop: its value grows by the second mask, which is also the result.
    Until(Mask, Mask),
}
