//! The automata of a search.

use regex_dfa_tables::search::{Anchor, Scan, Searcher, Simulator, Starts, Tagging};

use super::bytes::Extent;
use super::walk::Draft;
use super::{Analysis, groups, tagged};
use crate::construction::{Budget, Choice, Exceeded, Limits, Positions};
use crate::encode::{Arena, position_table};

/// Attempts this short are linear by themselves, so their scan is only worth a small table.
const SHORT_MATCH: usize = 1024;

/// Builds the DFAs.
///
/// # Errors
///
/// If one that is needed is over a limit.
pub fn searcher<'a>(analysis: &Analysis<'a>, arena: &'a Arena) -> Result<Searcher<'a>, Exceeded> {
    let budget = &mut analysis.budget();
    let anchored = Draft::determinize(&analysis.forward(false, budget)?, budget, arena)?.with_runs(
        analysis.is_text,
        arena,
        |_, _| true,
    );
    let extent = Extent::of(&analysis.expr, analysis.symbols);
    let scan = |budget: &mut Budget| {
        let forward =
            Draft::determinize(&analysis.forward(analysis.anchor == Anchor::None, budget)?, budget, arena)?.1;
        let is_fixed = extent.most == Some(extent.least) && analysis.anchor == Anchor::None;
        let starts = if is_fixed {
            Starts::Fixed(extent.least)
        } else {
            Starts::Reverse(Draft::determinize(&analysis.reverse(budget)?, budget, arena)?.1)
        };
        Ok(Scan { forward, starts })
    };
    let scan = match (analysis.anchor, extent.most) {
        (Anchor::Start, _) => None,
        _ if analysis.prefilter.as_ref().is_some_and(|prefilter| prefilter.is_exact) => None,
        (Anchor::None, Some(..=SHORT_MATCH)) => {
            scan(&mut Budget::new(Limits { max_states: 250, max_work: 1_000_000 })).ok()
        }
        _ => Some(scan(budget)?),
    };
    let slots = 2 * (analysis.groups.names.len() - 1);
    let tagging = match groups::fixed_offsets(&analysis.expr, analysis.symbols, slots) {
        Some(offsets) => Tagging::Fixed(arena.list(&offsets)),
        None => Tagging::Tagged(tagged::build(analysis, slots, budget, arena)?),
    };
    let Analysis { is_text, anchor, prefilter, .. } = *analysis;
    Ok(Searcher { is_text, anchor, anchored, scan, prefilter, tagging })
}

/// Builds the automaton for the fallback.
///
/// # Errors
///
/// If it is over a limit.
pub fn simulator<'a>(analysis: &Analysis<'a>, arena: &'a Arena) -> Result<Simulator<'a>, Exceeded> {
    let budget = &mut analysis.budget();
    let positions = Positions::of(&analysis.expr, analysis.symbols, Choice::Preferred, budget)?;
    Ok(Simulator {
        table: position_table(&positions, budget, arena)?,
        anchor: analysis.anchor,
        prefilter: analysis.prefilter,
    })
}
