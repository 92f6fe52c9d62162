//! Random inputs for a grammar, and ways to cut them.

use regex_dfa_tests::{Alphabet, InputGenerator, Rng, random_chunks};

use crate::drivers::every_chunking;

/// Inputs up to this length are cut in every way.
const SHORT: usize = 7;
/// The oracle is quadratic.
const LONGEST_PIECE: usize = 140;

pub fn chunkings<'a>(input: &'a [u8], rng: &mut Rng) -> Vec<Vec<&'a [u8]>> {
    match input.len() {
        ..=SHORT => every_chunking(input),
        _ => vec![input.chunks(1).collect(), random_chunks(rng, input), random_chunks(rng, input)],
    }
}

/// Runs of tokens, near misses and stutters; a third are cut short.
pub fn damaged(
    patterns: &[impl AsRef<str>],
    alphabet: Alphabet,
    count: usize,
    rng: &mut Rng,
) -> Vec<Vec<u8>> {
    let generators: Vec<_> =
        patterns.iter().map(|pattern| InputGenerator::new(pattern.as_ref(), alphabet)).collect();
    let input = |index| {
        let mut input = Vec::from(if rng.u8(..10) == 0 { "\u{FEFF}" } else { "" });
        for _ in 0..rng.usize(1..=generators.len().clamp(6, 24)) {
            // The last rules of a large grammar are those with loops.
            let from = if rng.bool() { generators.len().saturating_sub(4) } else { 0 };
            input.extend(piece(&generators[rng.usize(from..generators.len())], rng));
            input.extend((rng.u8(..3) == 0).then(|| rng.choice(*b"    \n").unwrap()));
        }
        if index % 3 == 0 {
            input.truncate(rng.usize(..=SHORT));
        }
        if alphabet == Alphabet::Unicode {
            input = input.utf8_chunks().flat_map(|chunk| chunk.valid().bytes()).collect();
        }
        input
    };
    (0..count).map(input).collect()
}

fn piece(generator: &InputGenerator, rng: &mut Rng) -> Vec<u8> {
    let mut piece = if rng.u8(..4) == 0 { generator.near_miss(rng) } else { generator.sample(rng) };
    piece.truncate(LONGEST_PIECE);
    if rng.u8(..12) > 0 {
        return piece;
    }
    // A token's start, over and over, makes attempts that run far and fail, or deep nesting.
    piece.truncate(rng.usize(1..=3));
    piece.into_iter().cycle().take(rng.usize(33..80)).collect()
}
