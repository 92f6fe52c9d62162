//! The results of a set of races: times, ratios and their geometric means.

use super::race::{Role, Score};
use super::table::{self, DASH, Table};

/// One workload's race.
pub struct Outcome {
    pub workload: &'static str,
    pub bytes_per_input: f64,
    /// Fastest first.
    pub scores: Vec<Score>,
}

impl Outcome {
    pub fn new(workload: &'static str, inputs: &[&str], scores: Vec<Score>) -> Self {
        let bytes: usize = inputs.iter().map(|input| input.len()).sum();
        Self { workload, bytes_per_input: bytes as f64 / inputs.len() as f64, scores }
    }

    pub fn score(&self, engine: &str) -> Option<&Score> {
        self.scores.iter().find(|score| score.engine == engine)
    }

    fn speedup(&self, &Speedup(engine, baseline): &Speedup) -> Option<f64> {
        let baseline = match baseline {
            Baseline::Engine(name) => self.score(name),
            Baseline::FastestPeer => self.scores.iter().find(|score| score.role != Role::Ours),
        };
        Some(baseline?.nanoseconds / self.score(engine)?.nanoseconds)
    }
}

#[derive(Clone, Copy)]
pub enum Baseline {
    FastestPeer,
    Engine(&'static str),
}

/// A column that shows how many times faster than a baseline the named engine is.
pub struct Speedup(pub &'static str, pub Baseline);

impl Speedup {
    fn title(&self) -> String {
        match self {
            Self(engine, Baseline::FastestPeer) => format!("{engine} vs fastest peer"),
            Self(engine, Baseline::Engine(baseline)) => format!("{engine} vs {baseline}"),
        }
    }
}

/// The table for people: a row for each workload, and a last row of geometric means.
pub fn summary(outcomes: &[Outcome], engines: &[&str], speedups: &[Speedup]) -> Table {
    let titles = ["Workload", "Bytes"].iter().chain(engines);
    let titles = titles.map(ToString::to_string);
    let mut summary = Table::new(titles.chain(speedups.iter().map(Speedup::title)));
    let ratio_cell = |ratio: Option<f64>| ratio.map_or(DASH.into(), table::ratio);
    for outcome in outcomes {
        let bytes = format!("{:.0}", outcome.bytes_per_input);
        let scores = engines.iter().map(|engine| outcome.score(engine));
        let times = scores.map(|score| score.map_or(DASH.into(), |s| table::time(s.nanoseconds)));
        let ratios = speedups.iter().map(|column| outcome.speedup(column));
        let cells = [outcome.workload.into(), bytes].into_iter().chain(times);
        summary.push(cells.chain(ratios.map(ratio_cell)));
    }
    let mut means = vec![String::new(); engines.len() + 2];
    means[0] = "geometric mean".into();
    for column in speedups {
        let ratios: Vec<_> = outcomes.iter().filter_map(|o| o.speedup(column)).collect();
        means.push(ratio_cell(geometric_mean(&ratios)));
    }
    summary.push(means);
    summary
}

/// The workload with the lowest ratio in `column`, as a line of text.
pub fn worst(outcomes: &[Outcome], column: &Speedup) -> Option<String> {
    let ratios = outcomes.iter().filter_map(|outcome| Some((outcome.speedup(column)?, outcome.workload)));
    let (ratio, workload) = ratios.min_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(format!("Worst {}: {}, in {workload}.", column.title(), table::ratio(ratio)))
}

/// Prints the summary and the worst of each ratio, unless there are no outcomes.
pub fn print(title: &str, outcomes: &[Outcome], engines: &[&str], speedups: &[Speedup]) {
    if !outcomes.is_empty() {
        let worst: Vec<_> = speedups.iter().filter_map(|column| worst(outcomes, column)).collect();
        println!("\n{title}.\n\n{}\n{}\n", summary(outcomes, engines, speedups).markdown(), worst.join("\n"));
    }
}

/// The table for programs: a row for each workload and engine.
pub fn records(outcomes: &[Outcome], engines: &[&str]) -> Table {
    let mut records = Table::new(["workload", "engine", "bytes", "nanoseconds", "allocations"]);
    for outcome in outcomes {
        for score in engines.iter().filter_map(|engine| outcome.score(engine)) {
            records.push([
                outcome.workload.into(),
                score.engine.into(),
                format!("{:.1}", outcome.bytes_per_input),
                format!("{:.3}", score.nanoseconds),
                score.allocations.to_string(),
            ]);
        }
    }
    records
}

/// Each engine's allocations over all the workloads, as a line of text.
pub fn allocations(outcomes: &[Outcome], engines: &[&str]) -> String {
    let total = |engine: &&str| {
        let scores = outcomes.iter().filter_map(|outcome| outcome.score(engine));
        let count = scores.map(|score| score.allocations).reduce(|a, b| a + b)?;
        Some(format!("{engine} {count}"))
    };
    let totals: Vec<_> = engines.iter().filter_map(total).collect();
    format!("Allocations while matching: {}.", totals.join(", "))
}

pub fn geometric_mean(values: &[f64]) -> Option<f64> {
    let logarithms: f64 = values.iter().map(|value| value.ln()).sum();
    (!values.is_empty()).then(|| (logarithms / values.len() as f64).exp())
}
