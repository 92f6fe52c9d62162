//! Programs with many patterns.

use crate::harness::Result;
use crate::harness::table::{self, DASH, Table};
use crate::project::{Profile, Project};
use crate::rows::{BASELINE, Engine, REGEX, REGEX_DFA, ROWS};

const SEARCHES: &str = include_str!("patterns.txt");
const EXAMPLE: &str = "two words";

/// Each has a name, and a number of patterns.
pub const SIZES: [(&str, usize); 3] = [("many-0010", 10), ("many-0100", 100), ("many-1000", 1000)];

/// Prints whether any of `count` patterns matches its argument. Each hundred ends in another letter.
fn program(engine: &Engine, count: usize) -> String {
    let patterns = SEARCHES.lines().cycle().take(count).enumerate();
    let test = |(index, pattern): (usize, &str)| {
        let pattern = if index < 100 {
            pattern.to_owned()
        } else {
            format!("(?:{pattern}){}?", char::from(b'a' + (index / 100) as u8))
        };
        let regex = if engine.name == REGEX.name {
            format!("regex::Regex::new({pattern:?}).unwrap()")
        } else {
            format!("regex_dfa::regex!({pattern:?})")
        };
        format!(
            "#[inline(never)] fn rule_{index}(input: &str) -> usize {{ {regex}.captures(input).map_or(0, |groups| groups.iter().flatten().map(|group| group.len()).sum()) }}\n"
        )
    };
    let rules: String = (0..count).map(|index| format!("rule_{index}, ")).collect();
    crate::rows::program(
        &patterns.map(test).collect::<String>(),
        &format!("[{rules}].iter().map(|rule| rule(&input)).sum::<usize>() > 0"),
    )
}

pub fn searches(sizes: &[&(&str, usize)]) -> Result<Table> {
    let mut table = Table::new([
        "Patterns",
        "Engine",
        "Optimised rebuild",
        "Debug rebuild",
        "Stripped binary",
        "Peak compiler memory",
    ]);
    for (_, count) in sizes {
        for engine in [&REGEX_DFA, &REGEX] {
            let project = Project::create(engine, &program(engine, *count), EXAMPLE)?;
            let size = project.stripped_size()?;
            project.warm_up()?;
            let [release, debug] = [Profile::Release, Profile::Debug].map(|profile| project.rebuild(profile));
            let (release, debug) = (release?, debug?);
            let peak = release.peak_kilobytes.max(debug.peak_kilobytes);
            table.push([
                count.to_string(),
                engine.name.into(),
                table::time(release.time.as_nanos() as f64),
                table::time(debug.time.as_nanos() as f64),
                format!("{:.2} MB", size as f64 / 1e6),
                peak.map_or(DASH.into(), |peak| format!("{} MB", peak / 1000)),
            ]);
        }
    }
    Ok(table)
}

/// The mean of the bytes that each further validator adds, for the ASCII ones of the other rows and
/// the anchored ones of the searches.
pub fn further_validators() -> Result<String> {
    let rows = ROWS.iter().filter(|row| row.name.starts_with("size-")).map(|row| row.pattern);
    let is_ascii = |pattern: &&str| {
        ![r"\w", r"\d", r"\s", r"\S", "(?i)", "[^", ".*", ".+"].iter().any(|class| pattern.contains(class))
    };
    let patterns: Vec<_> =
        rows.chain(SEARCHES.lines().filter(|pattern| pattern.starts_with('^'))).filter(is_ascii).collect();
    let size = |engine, count| {
        let tests: String = patterns[..count]
            .iter()
            .map(|pattern| format!(" | regex_dfa::dfa!({pattern:?}).matches(&input)"))
            .collect();
        Project::create(engine, &crate::rows::program("", &format!("!input.is_empty(){tests}")), EXAMPLE)?
            .stripped_size()
    };
    let (none, one, all) = (size(&BASELINE, 0)?, size(&REGEX_DFA, 1)?, size(&REGEX_DFA, patterns.len())?);
    let further = patterns.len() as u64 - 1;
    Ok(format!(
        "The first ASCII validator adds {} B, and each of {further} more {} B.",
        one - none,
        (all - one) / further
    ))
}
