//! What is known of a mask when the program is built.

use alloc::vec::Vec;

use super::{Mask, Operation};
use crate::bytes::Bytes;

#[derive(Clone, Copy)]
pub(super) struct Facts {
    /// Whether it follows a match from the start, rather than describing the text.
    pub follows_match: bool,
    /// Whether it has every offset that holds one of the bytes `at`.
    pub is_class: bool,
    /// The bytes that its offsets can hold. Only classes narrow them.
    pub at: Bytes,
    /// The bytes that can come just before its offsets.
    pub behind: Bytes,
}

impl Facts {
    /// Those of `operation`, given those of the masks before it.
    pub(super) fn new(operation: &Operation, earlier: &[Self]) -> Self {
        let of = |mask: Mask| &earlier[mask.0];
        let (at, behind) = match *operation {
            Operation::Start => (Bytes::ALL, Bytes::NONE),
            Operation::Class(ref set) => (**set, Bytes::ALL),
            Operation::And(a, b) => (of(a).at.and(&of(b).at), of(a).behind.and(&of(b).behind)),
            Operation::Or(a, b) => (of(a).at.or(&of(b).at), of(a).behind.or(&of(b).behind)),
            Operation::Without(a, b) => match earlier[b.0] {
                Self { is_class: true, at, .. } => (of(a).at.without(&at), of(a).behind),
                _ => (of(a).at, of(a).behind),
            },
            Operation::Advance(offsets, 1) => (Bytes::ALL, of(offsets).at),
            Operation::Run(offsets, class) => (Bytes::ALL, of(offsets).behind.or(&of(class).at)),
            _ => (Bytes::ALL, Bytes::ALL),
        };
        let follows_match = matches!(operation, Operation::Start | Operation::Loop(_))
            || operation.operands().any(|mask| of(mask).follows_match);
        let is_class = match *operation {
            Operation::And(a, b) | Operation::Or(a, b) | Operation::Without(a, b) => {
                of(a).is_class && of(b).is_class
            }
            _ => operation.class().is_some(),
        };
        Self { follows_match, is_class, at, behind }
    }

    pub(super) fn of_all(operations: &[Operation]) -> Vec<Self> {
        let mut all = Vec::new();
        for operation in operations {
            all.push(Self::new(operation, &all));
        }
        all
    }
}
