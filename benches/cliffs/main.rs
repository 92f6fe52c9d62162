//! The searches where we are furthest behind the regex crate.
//!
//! `cargo bench -p regex-dfa-benches --bench cliffs -- [NAME...]` runs the suites whose name contains a
//! `NAME`. It times `DynamicRegex`, whose tables and engine are those of `regex!`.

mod drawn;
mod duel;
#[path = "../harness/mod.rs"]
mod harness;
#[cfg(feature = "hyperscan")]
mod hyperscan;
mod published;

use duel::Duel;
use harness::Result;
use harness::options::Options;
use harness::report::geometric_mean;
use harness::table::{self, Table};

/// How many of a suite's worst duels are shown.
const SHOWN: usize = 40;

type Suite = (&'static str, fn() -> Result<Vec<Duel>>);

const SUITES: &[Suite] = &[
    #[cfg(feature = "hyperscan")]
    ("hyperscan", published::literals_beside_hyperscan),
    ("drawn", drawn::shapes),
    ("kinds", drawn::kinds),
    ("rebar", published::rebar),
    ("secrets", published::secret_rules),
    ("user-agents", published::user_agent_rules),
];

fn main() -> std::process::ExitCode {
    harness::run(cliffs)
}

fn cliffs(options: &Options) -> Result {
    for (name, suite) in options.select(SUITES, |suite| suite.0) {
        let mut duels = suite()?;
        duels.sort_by(|a, b| a.ratio().total_cmp(&b.ratio()));
        let ratios: Vec<_> = duels.iter().map(Duel::ratio).collect();
        let Some(mean) = geometric_mean(&ratios) else { continue };
        let mut worst = Table::new([name, "Ratio", "Ours", "Peer"]);
        for duel in duels.iter().take(SHOWN) {
            worst.push([
                duel.name.clone(),
                table::ratio(duel.ratio()),
                table::time(duel.ours),
                table::time(duel.peer),
            ]);
        }
        let total = |time: fn(&Duel) -> f64| duels.iter().map(time).sum::<f64>();
        let mut summary = Table::new([
            "Searches",
            "Under 0.5x",
            "Under 0.9x",
            "Median",
            "Geometric mean",
            "Together",
            "Longest build",
        ]);
        let under = |limit: f64| ratios.partition_point(|&ratio| ratio < limit).to_string();
        summary.push([
            duels.len().to_string(),
            under(0.5),
            under(0.9),
            table::ratio(ratios[ratios.len() / 2]),
            table::ratio(mean),
            table::ratio(total(|duel| duel.peer) / total(|duel| duel.ours)),
            table::time(duels.iter().map(|duel| duel.build).fold(0.0, f64::max)),
        ]);
        println!("\n{}\n{}", worst.markdown(), summary.markdown());
    }
    Ok(())
}
