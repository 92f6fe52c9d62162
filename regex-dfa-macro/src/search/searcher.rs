//! A search plan as a constant.

use regex_dfa_runtime::construction::Exceeded;
use regex_dfa_runtime::fallback::{MOST_POSITIONS, Simulator};
use regex_dfa_runtime::search_plan::{
    Analysis, PrefilterData, SearchPlan, StartsData, TaggingData, WalkData,
};
use regex_dfa_runtime::support::Probe;

use crate::emit::{Code, byte_string, emit, optional, set_literal};

/// Prints the data, and gives the bodies of `find` and `capture`.
pub(super) fn print(code: &mut Code, analysis: &Analysis, plan: &SearchPlan) -> (String, String) {
    let anchored = walk(code, &plan.anchored);
    let scan = optional(plan.scan.as_ref().map(|(forward, starts)| {
        let starts = match starts {
            StartsData::Fixed(len) => format!("Fixed({len})"),
            StartsData::Reverse(reverse) => format!("Reverse({})", walk(code, reverse)),
        };
        format!("rt::Scan {{\n forward: {},\n starts: rt::Starts::{starts},\n }}", walk(code, forward))
    }));
    let tagging = match &plan.tagging {
        TaggingData::Fixed(offsets) => {
            format!("Fixed({})", slice(offsets.iter().map(|offset| format!("rt::Offset::{offset:?}"))))
        }
        TaggingData::Tagged(tagged) => {
            let step = optional(super::step::print(code, &tagged.0, &tagged.1.view()));
            let (tagged, tags) = (walk(code, &tagged.0), &tagged.1);
            let [moves, finals, lists] =
                [&tags.moves, &tags.finals, &tags.lists].map(|cells| code.cells("TAGS", cells));
            format!(
                "Tagged({tagged}, rt::Tags {{ moves: {moves}, finals: {finals}, lists: {lists}, registers: {}, step: {step} }})",
                tags.registers
            )
        }
    };
    emit!(
        code,
        "const SEARCHER: &rt::Searcher<'static> = &rt::Searcher {{
        is_text: {},
        anchor: rt::Anchor::{:?},
        anchored: {anchored},
        scan: {scan},
        prefilter: {},
        tagging: rt::Tagging::{tagging},
        }};

        // Unoptimised, a copy of the engine for each pattern would only slow the build.
        #[cfg(debug_assertions)]
        const SOURCE: &rt::Searcher<'static> = SEARCHER;
        #[cfg(not(debug_assertions))]
        const SOURCE: Pattern = Pattern;

        impl rt::Source<'static> for Pattern {{
        #[inline(always)]
        fn searcher(self) -> &'static rt::Searcher<'static> {{
        SEARCHER
        }}
        }}",
        analysis.is_text,
        analysis.anchor,
        optional(analysis.prefilter.as_ref().map(prefilter)),
    );
    let registers = plan.registers();
    (
        "rt::Source::find(SOURCE, haystack, at, wanted)".into(),
        format!("rt::Source::capture(SOURCE, haystack, at, first_slot, slots, &mut [0; {registers}])"),
    )
}

/// [`print`] for the simulation of positions, whose room is on the stack.
pub(super) fn print_fallback(code: &mut Code, analysis: &Analysis) -> Result<(String, String), Exceeded> {
    let table = analysis.position_table()?;
    if table.position_count() > MOST_POSITIONS {
        return Err(Exceeded::FallbackPositions);
    }
    let room = format!("&mut [0; {}]", table.position_count() * Simulator::ROOM);
    let (table, prefilter) =
        (code.position_table(&table), optional(analysis.prefilter.as_ref().map(prefilter)));
    emit!(code, "static SIMULATOR: rt::Simulator<'static> = rt::Simulator {{");
    emit!(
        code,
        "table: {table},\n anchor: rt::Anchor::{:?},\n prefilter: {prefilter},\n }};",
        analysis.anchor
    );
    let capture = format!(
        "let span = self.find(haystack, at, rt::Wanted::Span)?;
        SIMULATOR.fill(haystack, span.0, first_slot, slots, {room});
        rt::Option::Some(span)"
    );
    Ok((format!("SIMULATOR.find(haystack, at, wanted, {room})"), capture))
}

fn slice(items: impl Iterator<Item = String>) -> String {
    format!("&[{}]", items.collect::<Vec<_>>().join(", "))
}

fn walk(code: &mut Code, walk: &WalkData) -> String {
    format!(
        "rt::Walk {{\n table: {},\n neighbours: rt::Neighbours({}),\n starts: {},\n looks_ahead: {},\n runs: {},\n run_sets: {},\n }}",
        code.table(&walk.table),
        code.data("KINDS", &walk.neighbours),
        optional(walk.starts.as_ref().map(|starts| code.cells("STARTS", starts))),
        walk.looks_ahead,
        code.data("RUNS", &walk.runs),
        slice(walk.run_sets.iter().map(set_literal)),
    )
}

fn prefilter(prefilter: &PrefilterData) -> String {
    let probes = |probes: &[Probe]| {
        slice(probes.iter().map(|probe| {
            format!("rt::Probe {{ offset: {}, set: {} }}", probe.offset, set_literal(&probe.set))
        }))
    };
    let buckets = prefilter.buckets.iter().map(|buckets| {
        let [low, high, low_six] =
            [&buckets.nibbles[0][..], &buckets.nibbles[1], &buckets.low_six].map(byte_string);
        format!("rt::Buckets {{ nibbles: [*{low}, *{high}], low_six: *{low_six} }}")
    });
    let PrefilterData { reach, len, is_exact, before: (least, most), .. } = prefilter;
    let most = if *most == usize::MAX { "usize::MAX".into() } else { most.to_string() };
    format!(
        "rt::Prefilter {{\n first: {},\n buckets: {},\n second: {},\n reach: {reach},\n len: {len},\n is_exact: {is_exact},
        before: ({least}, {most}),\n before_set: {},\n first_set: {},\n }}",
        probes(&prefilter.first),
        slice(buckets),
        probes(&prefilter.second),
        set_literal(&prefilter.before_set), set_literal(&prefilter.first_set),
    )
}
