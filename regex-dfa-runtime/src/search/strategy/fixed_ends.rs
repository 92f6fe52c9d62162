//! The short way for most everyday look-around: each place of the factor gives one start, and the end of a
//! match is at a fixed distance. So there is no way back to work out, and no register to write.

use regex_dfa_tables::search::{AnchoredDfa, Factor, Filters, LookAround, MatchEnd};

use super::attempts::ATTEMPT_COST;
use super::candidates::places_from;
use crate::search::automata::anchored::Start;
use crate::search::automata::reading_on::untagged_attempt;
use crate::search::batch::{Batch, after};
use crate::search::parts::Parts;
use crate::search::prefilter::Places;
use crate::vector::{Isa, Kernel, Level};

/// Failed attempts may take so many steps for each byte of progress, and so many more.
const STEPS_PER_BYTE: usize = 4;
const FREE_STEPS: usize = 256;

/// Adds matches to the batch. It may give an offset from which the general search must go on.
pub(super) struct FixedEnds<'a, 'b> {
    tables: &'a LookAround<'a>,
    dfa: &'a AnchoredDfa<'a>,
    factor: &'a Factor<'a>,
    parts: &'a Parts<'a>,
    at: usize,
    batch: &'a mut Batch<'b>,
}

impl<'a, 'b> FixedEnds<'a, 'b> {
    /// `None` if the pattern is not of this kind.
    #[inline(always)]
    pub(super) fn new(
        tables: &'a LookAround<'a>,
        parts: &'a Parts<'a>,
        at: usize,
        batch: &'a mut Batch<'b>,
    ) -> Option<Self> {
        let factor =
            tables.filters.factor.as_ref().filter(|factor| factor.before.least == factor.before.most)?;
        (tables.match_end != MatchEnd::InRegister && !batch.behind.has_trails()).then_some(())?;
        Some(Self { tables, dfa: &tables.tagged?.dfa, factor, parts, at, batch })
    }
}

impl Kernel for &mut FixedEnds<'_, '_> {
    type Output = Option<usize>;

    const IS_MOSTLY_SCALAR: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run<I: Isa>(self, isa: I, haystack: &[u8]) -> Option<usize> {
        let FixedEnds { tables, dfa, factor, parts, mut at, ref mut batch } = *self;
        let (filters, mut places, mut cost) = (&tables.filters, Places::NONE, 0);
        loop {
            let from = (at + factor.before.least).saturating_sub(filters.lead);
            places = places.from(from);
            if places.is_empty() {
                places = places_from(factor, parts, haystack, from, batch);
                places.first()?;
                // The last place stays, since it marks how far the scan has come.
                let last = 1 << places.bits.ilog2();
                let first_start = (places.base + filters.lead).checked_sub(factor.before.least);
                places.bits &=
                    last | !first_start.map_or(0, |start| ruled_out(isa, filters, haystack, start));
            }
            let start = places.first()? + filters.lead - factor.before.least;
            at = start + 1;
            match haystack.get(start) {
                Some(&byte) if !filters.first_set.contains(byte) => continue,
                Some(_) if cost <= FREE_STEPS + (start - self.at).saturating_mul(STEPS_PER_BYTE) => {}
                _ => return Some(start.min(haystack.len())),
            }
            let row = tables.starts.get(batch.behind.context(&tables.nfa, haystack, start));
            let Some(attempt) =
                untagged_attempt(isa, tables, dfa, haystack, Start { at: start, row }, batch.goal)
            else {
                return Some(start);
            };
            let Some(end) = attempt.end else {
                cost += attempt.cost + ATTEMPT_COST;
                continue;
            };
            if batch.push((start, end)) {
                return None;
            }
            at = after((start, end));
        }
    }
}

/// A bit for each start from `first` on that the byte before it rules out.
#[cfg_attr(not(debug_assertions), inline(always))]
fn ruled_out<I: Isa>(isa: I, filters: &Filters<'_>, haystack: &[u8], first: usize) -> u64 {
    match (&filters.never_after, haystack.get(first.wrapping_sub(1)..)) {
        (Some(set), Some(text)) if I::LEVEL != Level::Portable => {
            let (block, inside) = isa.load_up_to(text);
            isa.members(block, &set.in_general_form()) & inside
        }
        _ => 0,
    }
}
