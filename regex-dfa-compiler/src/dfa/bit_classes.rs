//! Choosing the classes that get a vector test. The others are one scalar operation on two masks.

use alloc::vec::Vec;

use super::{Coverage, Mask, Operation};
use crate::bytes::Bytes;
use crate::sorted::sort_by_key;

/// The operations that give masks for `classes`, with the set that each one gives.
pub(super) fn operations_for(mut classes: Vec<Bytes>, coverage: Coverage) -> Vec<(Operation, Bytes)> {
    let cost = |set: &Bytes| test_cost(set, coverage);
    sort_by_key(&mut classes, |set| (cost(set), set.count()));
    let mut known: Vec<(Operation, Bytes)> = Vec::new();
    for class in classes {
        if known.iter().any(|(_, set)| *set == class) {
            continue;
        }
        // What sets it apart from a known class may be cheaper to test than all of it.
        let differences = known.iter().filter_map(|(_, set)| match set.and(&class) {
            common if common == *set => Some(class.without(set)),
            common if common == class => Some(set.without(&class)),
            _ => None,
        });
        if combination(&known, class).is_none()
            && let Some(difference) = differences.min_by_key(cost)
            && cost(&difference) + 1 < cost(&class)
        {
            known.push((Operation::Class(difference.into()), difference));
        }
        known.push((combination(&known, class).unwrap_or_else(|| Operation::Class(class.into())), class));
    }
    known
}

/// An operation on two of the `known` masks that gives `class`.
fn combination(known: &[(Operation, Bytes)], class: Bytes) -> Option<Operation> {
    let sets = || known.iter().enumerate().map(|(index, (_, set))| (Mask(index), set));
    sets().find_map(|(a, first)| {
        sets().find_map(|(b, second)| match class {
            _ if first.or(second) == class => Some(Operation::Or(a, b)),
            _ if first.and(second) == class => Some(Operation::And(a, b)),
            _ if first.without(second) == class => Some(Operation::Without(a, b)),
            _ => None,
        })
    })
}

/// The instructions that find the mask of `set` in one register.
fn test_cost(set: &Bytes, coverage: Coverage) -> usize {
    let set = coverage.bytes_of(set).encoded();
    match set.only_range() {
        Some(range) => 2 + usize::from(range.first != range.last) + usize::from(range.ignored != 0),
        None => 6,
    }
}
