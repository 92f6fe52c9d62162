//! One search by both engines, timed briefly so that there can be thousands.

use std::hint::black_box;
use std::time::Instant;

use regex_dfa::dynamic::DynamicBytesRegex;

use crate::harness::Result;
use crate::harness::options::only;

const ROUNDS: usize = 5;

/// A sample takes at least this many nanoseconds; after the second figure there are no more rounds.
const SAMPLE: (f64, f64) = (1e5, 1e8);

/// Whether a duel whose name starts with `name` may be wanted.
pub fn is_wanted(name: &str) -> bool {
    only().is_none_or(|parts| parts.iter().any(|part| name.starts_with(part) || part.starts_with(name)))
}

/// What is done with each haystack.
#[derive(Clone, Copy, Debug)]
pub enum Work {
    IsMatch,
    Spans,
    Groups,
}

/// Times are in nanoseconds.
pub struct Duel {
    pub name: String,
    pub ours: f64,
    pub peer: f64,
    pub build: f64,
}

impl Duel {
    pub fn ratio(&self) -> f64 {
        self.peer / self.ours
    }
}

pub struct Rivals {
    ours: DynamicBytesRegex,
    peer: regex::bytes::Regex,
    build: f64,
}

/// A checksum of all answers. The two types share no trait, only their method names.
macro_rules! digest {
    ($regex:expr, $work:expr, $haystacks:expr) => {{
        let mut sum = 0_usize;
        let mut add = |start: usize, end: usize| sum = sum.wrapping_add(1 + start + 3 * end);
        for haystack in black_box($haystacks) {
            match $work {
                Work::IsMatch => add($regex.is_match(haystack).into(), 0),
                Work::Spans => $regex.find_iter(haystack).for_each(|found| add(found.start(), found.end())),
                Work::Groups => {
                    for groups in $regex.captures_iter(haystack) {
                        groups.iter().flatten().for_each(|group| add(group.start(), group.end()));
                    }
                }
            }
        }
        sum
    }};
}

impl Rivals {
    /// Absent if the regex crate refuses `pattern`, in which Unicode is on.
    pub fn new(pattern: &str) -> Result<Option<Self>> {
        let Ok(peer) = regex::bytes::Regex::new(pattern) else { return Ok(None) };
        let start = Instant::now();
        let ours = DynamicBytesRegex::new(&format!("(?u){pattern}"))?;
        Ok(Some(Self { ours, peer, build: start.elapsed().as_nanos() as f64 }))
    }

    pub fn duel(&self, name: &str, work: Work, haystacks: &[&[u8]]) -> Result<Option<Duel>> {
        time(
            name,
            [&|| digest!(self.ours, work, haystacks), &|| digest!(self.peer, work, haystacks)],
            self.build,
        )
    }
}

/// Times our pass and the peer's, which give checksums.
pub fn time(name: &str, passes: [&dyn Fn() -> usize; 2], build: f64) -> Result<Option<Duel>> {
    if !is_wanted(name) {
        return Ok(None);
    }
    let rounds = if only().is_some() { usize::MAX } else { ROUNDS };
    if passes[0]() != passes[1]() {
        return Err(format!("the answers differ for {name}").into());
    }
    let (mut best, mut repeats, start) = ([f64::INFINITY; 2], [1; 2], Instant::now());
    for _ in (0..rounds).take_while(|&round| round == 0 || (start.elapsed().as_nanos() as f64) < SAMPLE.1) {
        for side in 0..2 {
            let start = Instant::now();
            (0..repeats[side]).for_each(|_| _ = black_box(passes[side]()));
            best[side] = best[side].min(start.elapsed().as_nanos() as f64 / f64::from(repeats[side]));
            repeats[side] = (SAMPLE.0 / best[side].max(1.0)) as u32 + 1;
        }
    }
    let name = name.chars().take(150).collect::<String>().replace('|', "¦");
    Ok(Some(Duel { name, ours: best[0], peer: best[1], build }))
}
