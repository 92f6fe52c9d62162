//! The textbook search: forward from every start at once to the end of a match, and from there back to its
//! start. The DFAs may be static or lazy.

use core::convert::Infallible;

use regex_dfa_tables::search::{AnchoredDfa, Columns, Dfas, Transitions, entry};

use crate::search::batch::{Goal, Span};

/// How often a scan that has gone far enough looks for a place to stop. A prime, to miss no period.
const STOP_INTERVAL: usize = 13;

/// What a scan from every start has found.
pub(in crate::search) enum Scanned {
    Nothing,
    NothingBefore(usize),
    Match(Span),
}

impl Scanned {
    /// For a scan that stopped at `stop` with no match.
    #[inline(always)]
    pub(in crate::search) fn nothing_up_to(stop: usize, haystack: &[u8]) -> Self {
        if stop < haystack.len() { Self::NothingBefore(stop) } else { Self::Nothing }
    }
}

/// A transition table.
pub(in crate::search) trait Table {
    /// Why a transition may not be had.
    type Error;

    /// The row to start in, beside a symbol of some `kind`.
    fn start(&mut self, kind: usize) -> Result<usize, Self::Error>;

    /// The entry as it stands, which is above [`entry::TARGET`] if it has not been worked out.
    fn peek(&self, row: usize, column: usize) -> u32;

    /// The entry.
    fn get(&mut self, row: usize, column: usize) -> Result<u32, Self::Error>;

    /// Whether no match is under way in `row`.
    fn is_idle(&self, row: usize) -> bool;
}

/// A table that was built ahead.
struct Built<'a> {
    next: &'a [[u8; 4]],
    starts: &'a [u32; 7],
    first_busy_row: u32,
}

impl<'a> Built<'a> {
    #[inline(always)]
    fn new(transitions: &'a Transitions<'a>, first_busy_row: u32) -> Self {
        Self { next: transitions.next.as_chunks().0, starts: &transitions.starts, first_busy_row }
    }
}

impl Table for Built<'_> {
    type Error = Infallible;

    #[inline(always)]
    fn start(&mut self, kind: usize) -> Result<usize, Infallible> {
        Ok(self.starts[kind] as usize)
    }

    #[inline(always)]
    fn peek(&self, row: usize, column: usize) -> u32 {
        u32::from_le_bytes(self.next[row + column])
    }

    #[inline(always)]
    fn get(&mut self, row: usize, column: usize) -> Result<u32, Infallible> {
        Ok(self.peek(row, column))
    }

    #[inline(always)]
    fn is_idle(&self, row: usize) -> bool {
        row < self.first_busy_row as usize
    }
}

/// Tries all starts from `at` on. Once it has passed `pause`, it stops where no match is under way.
#[inline]
pub(in crate::search) fn scan(
    dfas: &Dfas<'_>,
    haystack: &[u8],
    at: usize,
    pause: usize,
    goal: Goal,
) -> Scanned {
    let (columns, table) = (&dfas.anchored.columns, &mut Built::new(&dfas.unanchored, dfas.first_busy_row));
    let at = columns.classifier.next_boundary(haystack, at);
    let Ok(Forward { end, stop }) = forward(table, columns, haystack, at, pause, goal);
    match end {
        None => Scanned::nothing_up_to(stop, haystack),
        Some(end) if goal.needs_start() => Scanned::Match((
            match_start(&dfas.reverse, columns, haystack, (at, end), goal).unwrap_or(at),
            end,
        )),
        Some(end) => Scanned::Match((at, end)),
    }
}

/// The end of the match that starts at `at`. It skips no runs, and so needs no code beside that of a scan.
#[inline]
pub(in crate::search) fn match_end(dfa: &AnchoredDfa<'_>, haystack: &[u8], at: usize) -> Option<usize> {
    let Ok(walked) =
        forward(&mut Built::new(&dfa.transitions, 0), &dfa.columns, haystack, at, usize::MAX, Goal::Span);
    walked.end
}

/// [`backward`] by a static table.
#[inline(always)]
pub(in crate::search) fn match_start(
    reverse: &Transitions<'_>,
    columns: &Columns<'_>,
    haystack: &[u8],
    span: Span,
    goal: Goal,
) -> Option<usize> {
    let Ok(start) = backward(&mut Built::new(reverse, 0), columns, haystack, span, goal);
    start
}

pub(super) struct Forward {
    /// The end of the preferred match; of the earliest, if the goal needs no start.
    pub end: Option<usize>,
    /// Where the walk stopped.
    pub stop: usize,
}

/// Walks from `at` on. Past `pause`, it stops wherever it is idle.
#[inline(never)]
pub(super) fn forward<T: Table>(
    table: &mut T,
    columns: &Columns<'_>,
    haystack: &[u8],
    mut at: usize,
    mut pause: usize,
    goal: Goal,
) -> Result<Forward, T::Error> {
    let (mut row, mut end) = (table.start(columns.kind_before(haystack, at))?, None);
    loop {
        (row, at) = plain_moves(table, columns, &haystack[..haystack.len().min(pause)], row, at);
        if at >= pause && at < haystack.len() {
            if table.is_idle(row) {
                return Ok(Forward { end, stop: at });
            }
            pause = at + STOP_INTERVAL;
        }
        let (column, width) = columns.at(haystack, at);
        let value = table.get(row, column)?;
        if value & entry::MATCH != 0 {
            end = Some(at);
        }
        if value & entry::DEAD != 0 || (end.is_some() && !goal.needs_start()) {
            return Ok(Forward { end, stop: at });
        }
        (row, at) = ((value & entry::TARGET) as usize, at + width);
    }
}

/// Takes the known moves on which nothing happens, and gives the row and the offset after them.
#[inline(always)]
pub(super) fn plain_moves(
    table: &impl Table,
    columns: &Columns<'_>,
    text: &[u8],
    mut row: usize,
    mut at: usize,
) -> (usize, usize) {
    let (classes, is_ascii_only) = (columns.classifier.bytes, columns.classifier.decodes());
    while at < text.len() && (text[at] < 0x80 || !is_ascii_only) {
        let value = table.peek(row, classes[text[at] as usize] as usize);
        if value > entry::TARGET {
            break;
        }
        (row, at) = (value as usize, at + 1);
    }
    (row, at)
}

/// The least start from `floor` on of a match that ends at `at`; any start, if the goal needs none.
pub(super) fn backward<T: Table>(
    table: &mut T,
    columns: &Columns<'_>,
    haystack: &[u8],
    (floor, mut at): Span,
    goal: Goal,
) -> Result<Option<usize>, T::Error> {
    let (mut row, mut start) = (table.start(columns.kind_after(haystack, at))?, None);
    loop {
        let (column, width) = columns.before(haystack, at);
        let mut value = table.peek(row, column);
        if value > entry::TARGET {
            value = table.get(row, column)?;
            if value & entry::MATCH != 0 {
                start = Some(at);
            }
            if value & entry::DEAD != 0 || (start.is_some() && !goal.needs_start()) {
                return Ok(start);
            }
            value &= entry::TARGET;
        }
        if at < floor + width {
            return Ok(start);
        }
        (row, at) = (value as usize, at - width);
    }
}
