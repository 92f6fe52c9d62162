//! Speed ratios from a benchmark's saved records.

use crate::harness::Result;

/// Engines of this library that are neither charted nor peers.
const RUN_TIME_ENGINES: &str = "Dynamic";
/// Rows that measure growth with the input, which the benchmarks keep out of their means too.
const SCALING_ROWS: &str = "scaling-";

/// One of this library's engines against the fastest peer in a benchmark.
pub struct Comparison {
    pub benchmark: &'static str,
    pub title: &'static str,
    pub ours: &'static str,
}

pub struct Panel {
    pub title: &'static str,
    /// Each workload and how many times faster it ran, best first.
    pub ratios: Vec<(String, f64)>,
}

struct Record<'a> {
    workload: &'a str,
    engine: &'a str,
    nanoseconds: f64,
}

impl Comparison {
    pub fn panel(&self, tsv: &str) -> Result<Panel> {
        let mut records = tsv.lines().skip(1).map(record).collect::<Result<Vec<_>>>()?;
        records.retain(|r| !r.engine.starts_with(RUN_TIME_ENGINES) && !r.workload.starts_with(SCALING_ROWS));
        let ratio = |race: &[Record]| {
            let ours = race.iter().find(|record| record.engine == self.ours)?;
            let peers = race.iter().filter(|record| record.engine != self.ours);
            let fastest = peers.map(|peer| peer.nanoseconds).reduce(f64::min)?;
            Some((ours.workload.to_owned(), fastest / ours.nanoseconds))
        };
        let mut ratios: Vec<_> =
            records.chunk_by(|a, b| a.workload == b.workload).filter_map(ratio).collect();
        if ratios.is_empty() {
            return Err(format!("no workload has times for both {} and a peer", self.ours).into());
        }
        ratios.sort_by(|a, b| b.1.total_cmp(&a.1));
        Ok(Panel { title: self.title, ratios })
    }
}

fn record(line: &str) -> Result<Record<'_>> {
    if let [workload, engine, _, time, ..] = line.split('\t').collect::<Vec<_>>()[..]
        && let Ok(nanoseconds) = time.parse::<f64>()
        && nanoseconds.is_finite()
        && nanoseconds > 0.0
    {
        return Ok(Record { workload, engine, nanoseconds });
    }
    Err(format!("{line:?} is not a result").into())
}
