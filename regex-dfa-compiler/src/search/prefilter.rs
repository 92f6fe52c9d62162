//! From a factor to the probes that find it.

use alloc::vec::Vec;

use regex_dfa_tables::search::{Buckets, ByteProbe, Prefilter, Probe, Probes};

use super::factor::{Factor, rate};
use crate::bytes::Bytes;
use crate::encode::Arena;
use crate::sorted::sort_by_key;

/// Two probes are enough when about one block in ten passes them.
const RARE_ENOUGH: f64 = 1.5e-3;

/// A probe that passes more often than this is not worth its time.
const TOO_COMMON: f64 = 0.93;

const MOST_PROBES: usize = 8;

/// Low nibbles are enough if about one block in twenty passes them.
const RARE_NIBBLES: f64 = 8e-4;

/// Which bytes of a factor are tested.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Coverage {
    /// Two or three and the last, for a caller that compares the rest.
    Rarest,
    /// Those that rule much out.
    Useful,
    /// Every byte of the one alternative.
    All,
}

pub(super) fn prefilter<'a>(factor: &Factor, coverage: Coverage, arena: &'a Arena) -> Option<Prefilter<'a>> {
    let alternatives = &factor.alternatives;
    let (len, longest) = (alternatives.iter().map(Vec::len).min()?, alternatives.iter().map(Vec::len).max()?);
    let mut offsets = Vec::new();
    for offset in 0..longest.min(len.max(3) + 2) {
        let mut bytes = Bytes::default();
        alternatives.iter().for_each(|one| bytes.add(one.get(offset).unwrap_or(&Bytes::ALL)));
        // A byte that is tested already says less the second time.
        let is_repeated = offsets.iter().any(|&(_, known, _)| known == bytes);
        offsets.push((offset, bytes, (is_repeated, rate(&bytes))));
    }
    sort_by_key(
        &mut offsets,
        |&(_, _, (is_repeated, rate))| {
            if is_repeated { (rate * 4.0).max(0.2).min(rate.max(0.9)) } else { rate }
        },
    );
    if coverage != Coverage::All {
        offsets.retain(|(_, _, (_, rate))| *rate < TOO_COMMON || alternatives.len() > 1);
        offsets.truncate(MOST_PROBES);
    }
    // The code tests a fixed number of probes, so one is repeated if it must be.
    let padded =
        |count: usize| (0..count).map(|index| offsets[index.min(offsets.len() - 1)]).collect::<Vec<_>>();
    let joint = offsets.first()?.2.1 * offsets.get(1).map_or(0.0, |second| second.2.1);
    let probe = |&(offset, bytes, _): &(usize, Bytes, _)| Probe { offset, set: bytes.encoded() };
    let (first, early) = if alternatives.len() > 1 {
        let offsets: Vec<_> = padded(offsets.len().max(4)).iter().map(|probe| probe.0).collect();
        (bucket_probes(alternatives, &offsets, arena), Vec::new())
    } else {
        // After a rare byte, a common set rules out too little to be tested on every block.
        let is_alone = one_value(&offsets[0].1).is_some()
            && offsets[0].2.1 < 0.005
            && offsets.get(1).is_some_and(|second| second.2.1 > 0.3);
        let early = if is_alone {
            [offsets[0]; 2].into()
        } else {
            padded(if joint > RARE_ENOUGH && offsets.len() > 2 { 3 } else { 2 })
        };
        let bytes: Option<Vec<_>> = early
            .iter()
            .map(|(offset, bytes, _)| Some(ByteProbe { offset: *offset, value: one_value(bytes)? }))
            .collect();
        (
            bytes.map_or_else(
                || Probes::Sets(arena.list(&early.iter().map(probe).collect::<Vec<_>>())),
                |bytes| Probes::Bytes(arena.list(&bytes)),
            ),
            early,
        )
    };
    // The commonest near miss of a string is its start.
    let last = offsets.iter().map(|probe| probe.0).max()?;
    let is_wanted = |offset| alternatives.len() == 1 && (coverage != Coverage::Rarest || offset == last);
    let second: Vec<_> = offsets
        .iter()
        .filter(|late| is_wanted(late.0) && early.iter().all(|early| early.0 != late.0))
        .map(probe)
        .collect();
    let reach = match first {
        Probes::Bytes(_) | Probes::Sets(_) => {
            early.iter().map(|probe| probe.0).chain(second.iter().map(|probe| probe.offset)).max()
        }
        _ => offsets.iter().map(|probe| probe.0).max(),
    }?;
    Some(Prefilter { first, second: arena.list(&second), grams: None, reach, len })
}

/// The probes for several `alternatives`, at four or more `offsets`, of which the rarest come first.
fn bucket_probes<'a>(alternatives: &[Vec<Bytes>], offsets: &[usize], arena: &'a Arena) -> Probes<'a> {
    let mut probes: Vec<_> = offsets.iter().map(|&offset| buckets(alternatives, offset)).collect();
    probes.dedup_by_key(|probe| probe.offset);
    if probes.len() >= 4 && !probes.iter().any(Buckets::has_non_ascii) {
        let mut probes = probes.clone();
        sort_by_key(&mut probes, |probe| low_nibble_rate(&[*probe]));
        if low_nibble_rate(&probes[..4]) < RARE_NIBBLES {
            return Probes::LowNibbles(arena.list(&probes));
        }
    }
    // Other scripts spend several bytes on a character, so each byte says less.
    let early =
        if alternatives.len() <= 8 && alternatives.iter().all(|one| one[0].is_ascii()) { 3 } else { 4 };
    probes.resize(probes.len().max(early), probes[0]);
    // Only the late test tells ASCII from other bytes, and it runs if there are further probes.
    if probes.len() == early && probes.iter().any(Buckets::has_non_ascii) {
        probes.push(probes[0]);
    }
    Probes::Buckets { probes: arena.list(&probes), early }
}

/// About how often the low nibbles of text pass all `probes` in one bucket.
fn low_nibble_rate(probes: &[Buckets]) -> f64 {
    let passing = |probe: &Buckets, bucket: u8| {
        rate(&Bytes::matching(|byte| {
            byte < 0x80 && probe.nibbles[0][usize::from(byte % 16)] >> bucket & 1 == 1
        }))
    };
    (0..8).map(|bucket| probes.iter().map(|probe| passing(probe, bucket)).product::<f64>()).sum()
}

/// The value and the ignored bit, if `bytes` are one byte, or two that differ in one bit.
pub(super) fn one_value(bytes: &Bytes) -> Option<[u8; 2]> {
    let (first, last) = (bytes.iter().next()?, bytes.iter().take(2).last()?);
    (bytes.count() <= 2 && (first ^ last).count_ones() <= 1).then_some([first | last, first ^ last])
}

/// Neighbours in sorted order share a bucket, since they tend to share bytes.
fn buckets(alternatives: &[Vec<Bytes>], offset: usize) -> Buckets {
    let mut sorted: Vec<_> = alternatives.iter().collect();
    sort_by_key(&mut sorted, |&alternative| alternative);
    let mut buckets = Buckets { offset, nibbles: [[0; 16]; 2], low_seven: [[0; 64]; 2] };
    for (index, alternative) in sorted.iter().enumerate() {
        let bit = 1 << (index * 8 / sorted.len().max(8));
        for byte in alternative.get(offset).unwrap_or(&Bytes::ALL).iter().map(usize::from) {
            buckets.nibbles[0][byte % 16] |= bit;
            buckets.nibbles[1][byte / 16] |= bit;
            buckets.low_seven[byte / 64 % 2][byte % 64] |= bit;
        }
    }
    buckets
}
