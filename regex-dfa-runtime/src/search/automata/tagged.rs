//! One attempt by a tagged DFA, which finds the groups in the same pass as the match.

use regex_dfa_tables::context::Kind;
use regex_dfa_tables::search::{TaggedDfa, entry};

use super::anchored::{Attempt, Observer, Start, walk};
use crate::search::slots::Slots;
use crate::vector::{Isa, Kernel, dispatch};

/// The value of a register that holds no offset.
const UNSET: usize = usize::MAX;

/// Most tagged DFAs have no more.
pub(in crate::search) const FEW_REGISTERS: usize = 16;

/// Tries a match, and if there is one fills the slots.
pub(in crate::search) type TaggedAttempt = fn(&TaggedDfa<'_>, &[u8], Start, Option<&mut Slots>) -> Attempt;

/// The attempt with no more registers on its stack than `tagged` may need. One that `is_seldom_used` has no
/// copy for vectors.
#[inline]
pub(in crate::search) const fn link(tagged: Option<&TaggedDfa<'_>>, is_seldom_used: bool) -> TaggedAttempt {
    match tagged {
        None => |_, _, _, _| Attempt { end: None, cost: 0 },
        Some(TaggedDfa { registers: ..=FEW_REGISTERS, .. }) if is_seldom_used => {
            attempt_portably::<FEW_REGISTERS>
        }
        Some(TaggedDfa { registers: ..=FEW_REGISTERS, .. }) => attempt::<FEW_REGISTERS>,
        Some(TaggedDfa { registers: ..=64, .. }) => attempt::<64>,
        Some(_) => attempt::<256>,
    }
}

fn attempt<const N: usize>(
    tagged: &TaggedDfa<'_>,
    haystack: &[u8],
    start: Start,
    slots: Option<&mut Slots>,
) -> Attempt {
    dispatch(Attempting::<N> { tagged, start, slots }, haystack)
}

/// The attempt in the least code.
pub(in crate::search) fn attempt_portably<const N: usize>(
    tagged: &TaggedDfa<'_>,
    haystack: &[u8],
    start: Start,
    slots: Option<&mut Slots>,
) -> Attempt {
    Attempting::<N> { tagged, start, slots }.run_portably(haystack)
}

struct Attempting<'a, const N: usize> {
    tagged: &'a TaggedDfa<'a>,
    start: Start,
    slots: Option<&'a mut Slots>,
}

impl<const N: usize> Kernel for Attempting<'_, N> {
    type Output = Attempt;

    const IS_MOSTLY_SCALAR: bool = true;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Attempt {
        let (tagged, mut enough) = (self.tagged, usize::MAX);
        loop {
            let mut registers = Registers::<N>::new(tagged);
            let attempt = walk(isa, &tagged.dfa, haystack, self.start, enough, &mut registers);
            let Some(end) = attempt.end else { return attempt };
            if let Some(list) = registers.of_last_match(tagged) {
                return Attempt {
                    end: Some(registers.read(tagged, list, self.start.at, end, self.slots)),
                    cost: 0,
                };
            }
            // The registers have changed since the match ended, so go again and stop there.
            enough = end;
        }
    }
}

pub(super) struct Registers<'a, const N: usize> {
    values: [usize; N],
    moves: &'a [[u8; 2]],
    lists: &'a [[u8; 2]],
    /// The row in which the last match ended, and the column after it.
    last_match: (usize, usize),
    /// Not 0 if a register has been written since then.
    changes: u8,
}

impl<const N: usize> Observer for Registers<'_, N> {
    #[inline(always)]
    fn moves(&mut self, cell: usize, value: u32, at: usize) {
        let [first, second] = self.moves[cell];
        if value & entry::TAGS == 0 {
            // A move that writes none names register 0, so this needs no branch.
            (self.values[first as usize % N], self.values[second as usize % N]) = (at, at);
            self.changes |= first;
            return;
        }
        let list = number([first, second]);
        (self.values[0], self.changes) = (at, 1);
        for &[target, source] in self.lists[list + 1..][..2 * number(self.lists[list])].as_chunks().0 {
            self.values[number(target) % N] = self.values[number(source) % N];
        }
    }

    #[inline(always)]
    fn matches(&mut self, row: usize, column: usize) {
        (self.last_match, self.changes) = ((row, column), 0);
    }
}

impl<'a, const N: usize> Registers<'a, N> {
    #[inline(always)]
    pub(super) fn new(tagged: &TaggedDfa<'a>) -> Self {
        let (moves, lists) = (tagged.moves.as_chunks().0, tagged.lists.as_chunks().0);
        Self { values: [UNSET; N], moves, lists, last_match: (0, 0), changes: 0 }
    }

    /// Where the list of the last match's registers is, unless they have changed since.
    #[inline(always)]
    pub(super) fn of_last_match(&self, tagged: &TaggedDfa<'_>) -> Option<usize> {
        let (columns, (row, column)) = (&tagged.dfa.columns, self.last_match);
        let state = (row as u32 / columns.count() as u32) as usize;
        (self.changes == 0).then(|| tagged.finals.get(state * Kind::ALL.len() + columns.kind_ahead(column)))
    }

    /// Fills `slots` from the registers in `list`, and gives the end of the match. With a look-ahead, that is
    /// before the walk's `stop`.
    pub(super) fn read(
        &mut self,
        tagged: &TaggedDfa<'_>,
        list: usize,
        start: usize,
        stop: usize,
        slots: Option<&mut Slots>,
    ) -> usize {
        let groups = self.lists[list..].as_chunks::<2>().0;
        self.values[0] = stop;
        let end = if tagged.reads_on { self.values[number(groups[tagged.groups][1]) % N] } else { stop };
        let Some(slots) = slots else { return end };
        slots.begin((start, end));
        for (group, &[start, end]) in groups[..tagged.groups].iter().enumerate() {
            let span = (self.values[number(start) % N], self.values[number(end) % N]);
            if span.0 != UNSET && span.1 != UNSET {
                slots.set(group, span);
            }
        }
        end
    }
}

#[inline(always)]
fn number(bytes: [u8; 2]) -> usize {
    u16::from_le_bytes(bytes) as usize
}
