//! Making a bit-parallel program shorter.

use alloc::vec;
use alloc::vec::Vec;

use super::bit_classes::operations_for;
use super::bit_facts::Facts;
use super::{Coverage, Mask, Operation};
use crate::bytes::Bytes;

/// A program that gives the same answers as `operations` with `result`, and its own result.
pub(super) fn optimize(
    mut operations: Vec<Operation>,
    result: Mask,
    coverage: Coverage,
) -> (Vec<Operation>, Mask) {
    let demands = loosen_runs(&mut operations, result);
    let used = || operations.iter().enumerate().filter(|(index, _)| demands[*index].is_some());
    let classes = used().filter_map(|(_, operation)| operation.class().copied()).collect();
    let (mut shorter, sets): (Vec<_>, Vec<_>) = operations_for(classes, coverage).into_iter().unzip();
    let mut moved = vec![Mask(0); operations.len()];
    for (index, operation) in used() {
        moved[index] =
            Mask(sets.iter().position(|set| Some(set) == operation.class()).unwrap_or_else(|| {
                shorter.push(operation.with_operands(|mask| moved[mask.0]));
                shorter.len() - 1
            }));
    }
    (shorter, moved[result.0])
}

/// Turns a run, with the step before it, into an [`Operation::Pass`] where nothing reads the offsets inside it.
///
/// Gives, for each mask that is used, the bytes at whose offsets it is read. The end of the input always is.
fn loosen_runs(operations: &mut [Operation], result: Mask) -> Vec<Option<Bytes>> {
    let (facts, mut demands) = (Facts::of_all(operations), vec![None; operations.len()]);
    demands[result.0] = Some(Bytes::NONE);
    for index in (0..operations.len()).rev() {
        let Some(demand) = demands[index] else { continue };
        if let Operation::Run(from, class) = operations[index] {
            let (inside, is_class) = (facts[class.0].at, facts[class.0].is_class);
            let is_unread = |bytes: &Bytes| demand.and(bytes) == Bytes::NONE;
            operations[index] = match operations[from.0] {
                // A pass leaves wrong bits inside the class.
                _ if !is_unread(&inside) => Operation::Run(from, class),
                // As in `x+`: the byte before the run is of its class, so the addition can start there.
                Operation::Advance(firsts, 1)
                    if is_class && facts[firsts.0].at.without(&inside) == Bytes::NONE =>
                {
                    Operation::Pass(firsts, class)
                }
                // No carry can arrive at a start that is outside the class, and push it on.
                _ if facts[from.0].behind.and(&inside) == Bytes::NONE => Operation::Pass(from, class),
                // The byte before the run is made part of it, and is then wrong too.
                Operation::Advance(firsts, 1) if is_unread(&facts[firsts.0].at) => {
                    Operation::StepAndPass(firsts, class)
                }
                _ => Operation::Run(from, class),
            };
        }
        let mut read = |mask: Mask, bytes: Bytes| demands[mask.0].get_or_insert(Bytes::NONE).add(&bytes);
        match operations[index] {
            Operation::And(a, b) => {
                read(a, demand.and(&facts[b.0].at));
                read(b, demand.and(&facts[a.0].at));
            }
            Operation::Or(a, b) | Operation::Without(a, b) => {
                read(a, demand);
                read(b, demand);
            }
            Operation::Run(from, class) => {
                read(from, demand.or(&facts[class.0].at));
                read(class, Bytes::ALL);
            }
            Operation::Loop(entries) => read(entries, demand),
            Operation::Until(open, ends, starts) => {
                read(open, Bytes::NONE);
                read(ends, demand.or(&facts[starts.0].at));
                read(starts, Bytes::ALL);
            }
            ref other => other.operands().for_each(|mask| read(mask, Bytes::ALL)),
        }
    }
    demands
}
