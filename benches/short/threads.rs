//! The same searches on one thread and on two.

use std::hint::black_box;
use std::sync::Barrier;
use std::thread;
use std::time::{Duration, Instant};

use crate::engines::NAMES;
use crate::harness::Result;
use crate::harness::race::{Role, Score};
use crate::harness::report::Outcome;
use crate::harness::table::{self, DASH, Table};
use crate::workloads::{Search, Workload};

const ROUNDS: usize = 5;
/// A quicker pass is repeated within a sample, so that waking a thread does not count.
const MIN_SAMPLE: Duration = Duration::from_millis(10);

/// The outcomes on one thread and on two.
pub fn race(workload: &Workload, inputs: &[&str]) -> Result<(Outcome, Outcome)> {
    let searches = (workload.searches)()?;
    let oracle =
        searches.iter().find(|search| search.role == Role::Oracle).ok_or("a race needs an oracle")?;
    let expected = (oracle.pass)(inputs);
    let outcome = |threads| -> Result<Outcome> {
        let scores = time(&searches, inputs, expected, threads)?;
        Ok(Outcome::new(workload.name, inputs, scores))
    };
    Ok((outcome(1)?, outcome(2)?))
}

/// Each thread searches all the inputs. The threads last for all rounds, as an engine may keep a cache for each.
fn time(searches: &[Search], inputs: &[&str], expected: usize, threads: usize) -> Result<Vec<Score>> {
    let repeats = |search: &Search| {
        (search.pass)(inputs);
        let start = Instant::now();
        black_box((search.pass)(inputs));
        (MIN_SAMPLE.as_nanos() / start.elapsed().as_nanos().max(1)) as usize + 1
    };
    let repeats: Vec<_> = searches.iter().map(repeats).collect();
    let barrier = Barrier::new(threads);
    // For each engine, the best time for all threads to finish, and whether this one's answers were right.
    let work = |thread: usize| {
        // Threads in step on the same haystacks would build each lazy state for each other.
        let (last, first) = inputs.split_at(thread * inputs.len() / threads);
        let mut results = vec![(f64::INFINITY, true); searches.len()];
        for index in (0..searches.len()).cycle().take(ROUNDS * searches.len()) {
            let (pass, (best, is_right)) = (&searches[index].pass, &mut results[index]);
            // Before the barrier: a thread that wakes late would miss work that the other has begun.
            let start = Instant::now();
            barrier.wait();
            for _ in 0..repeats[index] {
                *is_right &= pass(black_box(first)).wrapping_add(pass(black_box(last))) == expected;
            }
            barrier.wait();
            *best = best
                .min(start.elapsed().as_nanos() as f64 / (repeats[index] * threads * inputs.len()) as f64);
        }
        results
    };
    let results: Vec<_> = thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map(|thread| scope.spawn(move || work(thread))).collect();
        workers.into_iter().map(|worker| worker.join().expect("a search does not panic")).collect()
    });
    let score = |(index, search): (usize, &Search)| {
        if !results.iter().all(|thread| thread[index].1) {
            return Err(format!("{} answers wrongly on {threads} threads", search.engine).into());
        }
        let nanoseconds = results.iter().map(|thread| thread[index].0).fold(0.0, f64::max);
        Ok(Score { engine: search.engine, role: search.role, nanoseconds, allocations: 0 })
    };
    let mut scores = searches.iter().enumerate().map(score).collect::<Result<Vec<_>>>()?;
    scores.sort_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds));
    Ok(scores)
}

/// A table of what each engine gains from the second thread.
pub fn scaling(alone: &[Outcome], together: &[Outcome]) -> String {
    let mut table = Table::new(["Workload"].into_iter().chain(NAMES));
    for (one, two) in alone.iter().zip(together) {
        let gain = |engine| Some(one.score(engine)?.nanoseconds / two.score(engine)?.nanoseconds);
        let gains = NAMES.map(|engine| gain(engine).map_or(DASH.into(), table::ratio));
        table.push([one.workload.into()].into_iter().chain(gains));
    }
    table.markdown()
}
