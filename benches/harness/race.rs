//! Checks that engines agree, then times them in turn.

use std::hint::black_box;
use std::time::{Duration, Instant};

use super::{Result, allocations, options};

const MIN_ROUNDS: u32 = 5;
const MAX_ROUNDS: u32 = 25;
/// After this long, a race stops at `MIN_ROUNDS`.
const BUDGET: Duration = Duration::from_millis(700);
/// A quicker pass is repeated within a sample, so that reading the clock does not count.
const MIN_SAMPLE: Duration = Duration::from_micros(100);

/// Whose engine it is, which decides what a wrong answer means.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// Defines the right answers.
    Oracle,
    /// A wrong answer leaves it out of the race.
    Peer,
    /// A wrong answer ends the benchmark.
    Ours,
}

type Pass<'a> = Box<dyn Fn(&[&str]) -> usize + 'a>;

/// One way to do the work. Where several share a name, the fastest stands for that name.
pub struct Engine<'a> {
    name: &'static str,
    role: Role,
    pass: Pass<'a>,
}

impl<'a> Engine<'a> {
    /// `pass` loops over the inputs itself, so there is no indirect call per input. It returns a
    /// digest of its answers, such as a count or a checksum of spans.
    pub fn new(name: &'static str, role: Role, pass: impl Fn(&[&str]) -> usize + 'a) -> Self {
        let pass = Box::new(pass);
        Self { name, role, pass }
    }

    fn time(&self, inputs: &[&str], passes: u32) -> Duration {
        let start = Instant::now();
        for _ in 0..passes {
            black_box((self.pass)(black_box(inputs)));
        }
        start.elapsed() / passes
    }
}

/// How an engine did.
pub struct Score {
    pub engine: &'static str,
    pub role: Role,
    /// The best time for an input, averaged over the inputs.
    pub nanoseconds: f64,
    /// Allocations in all the timed passes.
    pub allocations: u64,
}

/// Scores the engines that answer every input as the oracle does, fastest first.
pub fn race(engines: &[Engine], inputs: &[&str]) -> Result<Vec<Score>> {
    let mut scores = time_interleaved(&agreeing(engines, inputs)?, inputs);
    scores.sort_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds));
    Ok(scores)
}

fn agreeing<'e, 'a>(engines: &'e [Engine<'a>], inputs: &[&str]) -> Result<Vec<&'e Engine<'a>>> {
    let oracle = engines.iter().find(|engine| engine.role == Role::Oracle);
    let oracle = oracle.ok_or("a race needs an engine with `Role::Oracle`")?;
    let expected: Vec<_> = inputs.chunks(1).map(&oracle.pass).collect();
    let mut agreeing = Vec::new();
    for engine in engines {
        let mut answers = inputs.chunks(1).map(&engine.pass).zip(&expected);
        let Some(index) = answers.position(|(answer, &expected)| answer != expected) else {
            agreeing.push(engine);
            continue;
        };
        let start: String = inputs[index].chars().take(120).collect();
        let (name, oracle) = (engine.name, oracle.name);
        let fault = format!("{name} differs from {oracle} on input {index}, starting {start:?}");
        if engine.role == Role::Ours {
            return Err(fault.into());
        }
        eprintln!("Left out: {fault}");
    }
    Ok(agreeing)
}

/// Every round runs every engine, so that a busy spell of the machine hits them alike.
fn time_interleaved(engines: &[&Engine], inputs: &[&str]) -> Vec<Score> {
    let mut lanes: Vec<_> = engines
        .iter()
        .map(|engine| {
            let warm_up = engine.time(inputs, 1);
            let passes = MIN_SAMPLE.as_nanos() / warm_up.as_nanos().max(1) + 1;
            let score =
                Score { engine: engine.name, role: engine.role, nanoseconds: f64::INFINITY, allocations: 0 };
            (engine, passes as u32, score)
        })
        .collect();
    let rounds = if options::only().is_some() { u32::MAX } else { MAX_ROUNDS };
    let start = Instant::now();
    for _ in (0..rounds).take_while(|&round| round < MIN_ROUNDS || start.elapsed() < BUDGET) {
        for (engine, passes, score) in &mut lanes {
            let before = allocations::count();
            let nanoseconds = engine.time(inputs, *passes).as_nanos() as f64 / inputs.len() as f64;
            score.allocations += allocations::count() - before;
            score.nanoseconds = score.nanoseconds.min(nanoseconds);
        }
    }
    lanes.into_iter().map(|(_, _, score)| score).collect()
}
