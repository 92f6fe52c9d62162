//! A search plan as a constant.

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::Exceeded;
use regex_dfa_compiler::search::{Analysis, simulator};
use regex_dfa_tables::automaton::MOST_POSITIONS;
use regex_dfa_tables::search::{Searcher, Simulator, Tagging};

use super::step;
use crate::emit::{Code, emit};

/// Prints the data, and gives the bodies of `find` and `capture`.
pub(super) fn print(code: &mut Code, searcher: &Searcher) -> (String, String) {
    let (step, registers) = match &searcher.tagging {
        Tagging::Fixed(_) => (None, 0),
        Tagging::Tagged(tagged) => (step::print(code, &tagged.walk, &tagged.tags), tagged.tags.registers),
    };
    let step = step.map_or("None".into(), |step| format!("Some({step})"));
    let searcher = code.value("SEARCHER", searcher);
    emit!(
        code,
        "const SEARCHER: &rt::Searcher<'static> = &{searcher};

        // Unoptimised, a copy of the engine for each pattern would only slow the build.
        #[cfg(debug_assertions)]
        const SOURCE: &rt::Searcher<'static> = SEARCHER;
        #[cfg(not(debug_assertions))]
        const SOURCE: Pattern = Pattern;

        impl rt::Source<'static> for Pattern {{
            const STEP: rt::Option<rt::Step> = rt::Option::{step};

            #[inline(always)]
            fn searcher(self) -> &'static rt::Searcher<'static> {{
                SEARCHER
            }}
        }}"
    );
    (
        "rt::Source::find(SOURCE, haystack, at, wanted)".into(),
        format!("rt::Source::capture(SOURCE, haystack, at, first_slot, slots, &mut [0; {registers}])"),
    )
}

/// [`print`] for the simulation of positions, whose room is on the stack.
pub(super) fn print_fallback<'a>(
    code: &mut Code,
    analysis: &Analysis<'a>,
    arena: &'a Arena,
) -> Result<(String, String), Exceeded> {
    let simulator = simulator(analysis, arena)?;
    let positions = simulator.table.marker() + 1;
    if positions > MOST_POSITIONS {
        return Err(Exceeded::FallbackPositions);
    }
    let (room, simulator) =
        (format!("&mut [0; {}]", positions * Simulator::ROOM), code.value("SIMULATOR", &simulator));
    emit!(code, "static SIMULATOR: rt::Simulator<'static> = {simulator};");
    let capture = format!(
        "let span = self.find(haystack, at, rt::Wanted::Span)?;
        rt::simulate_groups(&SIMULATOR, haystack, span.0, first_slot, slots, {room});
        rt::Option::Some(span)"
    );
    Ok((format!("rt::simulate(&SIMULATOR, haystack, at, wanted, {room})"), capture))
}
