//! The fields of a match whose start and end are known, for where its steps give up.

use regex_dfa_tables::search::{SpanNfa, TaggedDfa};

use super::automata::anchored::Start;
use super::automata::{pike, tagged};
use super::batch::Span;
use super::behind::Behind;
use super::cache::{Cache, lend_unshared};
use super::slots::{Group, Slots};
use crate::split::{Fields, Stop};

/// Whether `dfa`, which has `REGISTERS` at most, matches all of `input`.
#[inline(never)]
pub fn split_by_dfa<const REGISTERS: usize, const N: usize>(
    dfa: &TaggedDfa<'_>,
    input: &[u8],
    fields: &mut Fields<N>,
) -> bool {
    let start = Start::of(&dfa.dfa, input, 0);
    fill(fields.slots_mut(), dfa.groups, &mut |slots| {
        tagged::attempt_portably::<REGISTERS>(dfa, input, start, Some(slots)).end.is_some()
    })
}

/// Whether `nfa` matches just the `span` of `haystack`. It needs `WORDS` of working memory.
#[inline(never)]
pub fn split_by_nfa<const WORDS: usize, const N: usize>(
    nfa: &SpanNfa<'_>,
    haystack: &[u8],
    span: Span,
    behind: &mut Behind,
    fields: &mut Fields<N>,
) -> bool {
    let (cache, (entry, reach)) =
        (&Cache::new(lend_unshared::<WORDS>), start_of(nfa, haystack, span, behind));
    pike::check_end(nfa.program, cache, entry, haystack, reach, span.1).is_ok()
        && fill(fields.slots_mut(), nfa.program.groups, &mut |slots| {
            slots.begin(span);
            pike::groups(nfa.program, cache, entry, haystack, reach, Some(span.1), slots);
            true
        })
}

/// [`split_by_nfa`] for every round of each field.
#[cfg(feature = "alloc")]
#[inline]
pub fn split_rounds_by_nfa<const N: usize>(
    nfa: &SpanNfa<'_>,
    haystack: &[u8],
    span: Span,
    behind: &mut Behind,
    fields: &mut Fields<N, crate::split::AllRounds>,
) -> bool {
    let (entry, reach) = start_of(nfa, haystack, span, behind);
    let saves = super::automata::backtrack::saves(nfa.program, entry, haystack, reach, span.1);
    saves.map(|saves| saves.into_iter().for_each(|(slot, at)| _ = fields.save(slot, at))).is_some()
}

/// Where the last of the `nfas` stops on an `input` that none matches.
#[cold]
#[must_use]
pub fn stop_of_nfas<const WORDS: usize>(nfas: &[&SpanNfa<'_>], input: &[u8]) -> Stop {
    let (cache, span) = (&Cache::new(lend_unshared::<WORDS>), (0, input.len()));
    let stop = |nfa: &&SpanNfa<'_>| {
        pike::check_end(nfa.program, cache, nfa.entries.get(0) as u32, input, span, span.1).err()
    };
    Stop::unexplained(input, nfas.iter().filter_map(stop).max().unwrap_or(0))
}

/// The first instruction for a match of `span`, and all that it may read.
#[inline]
fn start_of(nfa: &SpanNfa<'_>, haystack: &[u8], (start, end): Span, behind: &mut Behind) -> (u32, Span) {
    let entry = nfa.entries.get(behind.context(nfa, haystack, start)) as u32;
    (entry, (start, if nfa.reads_on { haystack.len() } else { end }))
}

/// Sets the first `count` of `spans`. `find` runs again for those that did not fit in its slots.
#[inline]
fn fill(spans: &mut [[usize; 2]], count: usize, find: &mut dyn FnMut(&mut Slots) -> bool) -> bool {
    let mut first = 0;
    'search: loop {
        let mut slots = Slots::new(first);
        if !find(&mut slots) {
            return false;
        }
        for (group, span) in spans.iter_mut().enumerate().take(count).skip(first) {
            match slots.get(group) {
                Group::At(found) => *span = found.into(),
                Group::Absent => {}
                Group::Unknown => {
                    first = group;
                    continue 'search;
                }
            }
        }
        return true;
    }
}
