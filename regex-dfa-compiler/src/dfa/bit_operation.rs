//! The steps of a bit-parallel program.

use alloc::boxed::Box;
use alloc::vec::Vec;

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
    /// A cheaper [`Run`](Self::Run), which is right only outside the class. Each offset that it starts from must be
    /// in the class, or else not just after it.
    Pass(Mask, Mask),
    /// A [`Pass`](Self::Pass) that first steps over the bytes at the given offsets, where it is not right either.
    StepAndPass(Mask, Mask),
    /// Opens a loop. Its value starts as the given offsets, and grows with each round.
    Loop(Mask),
    /// Closes the given loop, whose result is the second mask. Its value grows by those of that mask's offsets where
    /// the third says that a round can start.
    Until(Mask, Mask, Mask),
}

impl Operation {
    /// The bytes of a [`Class`](Self::Class).
    #[must_use]
    pub fn class(&self) -> Option<&Bytes> {
        if let Self::Class(bytes) = self { Some(bytes) } else { None }
    }

    /// The offsets that it repeats, if it is a run of any kind.
    #[must_use]
    pub fn repeated(&self) -> Option<Mask> {
        if let Self::Run(_, class) | Self::Pass(_, class) | Self::StepAndPass(_, class) = *self {
            Some(class)
        } else {
            None
        }
    }

    /// About the instructions that it takes.
    pub(super) fn cost(&self) -> usize {
        match self {
            // The end of a loop is often mispredicted.
            Self::Loop(_) => 30,
            Self::Run(..) => 3,
            Self::Class(_) | Self::StepAndPass(..) => 2,
            _ => 1,
        }
    }

    pub(super) fn operands(&self) -> impl Iterator<Item = Mask> + use<> {
        let mut operands = Vec::new();
        self.with_operands(|mask| {
            operands.push(mask);
            mask
        });
        operands.into_iter()
    }

    pub(super) fn with_operands(&self, mut new: impl FnMut(Mask) -> Mask) -> Self {
        match *self {
            Self::Start | Self::Class(_) => self.clone(),
            Self::And(a, b) => Self::And(new(a), new(b)),
            Self::Or(a, b) => Self::Or(new(a), new(b)),
            Self::Without(a, b) => Self::Without(new(a), new(b)),
            Self::Advance(offsets, distance) => Self::Advance(new(offsets), distance),
            Self::Run(offsets, class) => Self::Run(new(offsets), new(class)),
            Self::Pass(entries, class) => Self::Pass(new(entries), new(class)),
            Self::StepAndPass(firsts, class) => Self::StepAndPass(new(firsts), new(class)),
            Self::Loop(entries) => Self::Loop(new(entries)),
            Self::Until(open, ends, starts) => Self::Until(new(open), new(ends), new(starts)),
        }
    }
}
