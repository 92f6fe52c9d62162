//! Every operation of every instruction set against a naive loop, at each length and alignment.

use alloc::vec::Vec;

use fastrand::Rng;

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::dfa::PairRows;
use regex_dfa_tables::search::Buckets;

use super::levels::at_every_level;
use super::*;

fn random_set(rng: &mut Rng) -> (ByteSet, [bool; 256]) {
    let mut members = [false; 256];
    let top = if rng.bool() { 127 } else { 255 };
    for _ in 0..rng.usize(0..10) {
        let first = rng.usize(0..=top);
        let last = if rng.bool() { first } else { top.min(first + rng.usize(0..200)) };
        members[first..=last].fill(true);
    }
    if rng.bool() {
        members = members.map(|member| !member);
    }
    (ByteSet::from_members(&members), members)
}

/// One range, or two that are a power of two apart, or what they leave.
fn random_range(rng: &mut Rng) -> (ByteSet, [bool; 256]) {
    let (first, width, distance) = (rng.u8(..), rng.u8(..) >> rng.u8(..8), 1 << rng.u8(..9));
    let is_in = |byte: usize| (first.into()..=first.saturating_add(width).into()).contains(&byte);
    let is_complement = rng.bool();
    let members = core::array::from_fn(|byte| (is_in(byte) || is_in(byte + distance)) != is_complement);
    (ByteSet::from_members(&members), members)
}

fn naive_members(bytes: &[u8], members: &[bool; 256]) -> u64 {
    bytes.iter().enumerate().map(|(lane, &byte)| u64::from(members[usize::from(byte)]) << lane).sum()
}

/// Checks all operations on one input.
struct Check<'a>(&'a mut Rng);

impl Kernel for Check<'_> {
    type Output = ();

    fn run<I: Isa>(self, isa: I, input: &[u8]) {
        let (set, members) = random_set(self.0);
        let found = match input.first_chunk() {
            Some(whole) => isa.members(isa.load(whole), &set),
            None => isa.members(isa.load_partial(input), &set) & low_bits(input.len()),
        };
        assert_eq!(
            found,
            naive_members(&input[..input.len().min(BLOCK)], &members),
            "{:?} {set:?}",
            I::LEVEL
        );

        let (short, high) = (&input[..input.len() % BLOCK], core::array::from_fn(|byte| byte >= 0x80));
        assert_eq!(
            isa.non_ascii(isa.load_partial(short)) & low_bits(short.len()),
            naive_members(short, &high)
        );

        let ((block, inside), first) = (isa.load_up_to(input), &input[..input.len().min(BLOCK)]);
        let mut stored = [0; BLOCK];
        isa.store(block, &mut stored);
        assert_eq!(&stored[..first.len()], first);
        let lanes = isa.in_set(block, &I::general(&set));
        assert_eq!(isa.bits(lanes) & inside, found);
        assert_eq!((isa.any(lanes), isa.all(lanes)), (isa.bits(lanes) != 0, isa.bits(lanes) == u64::MAX));
        let (value, ignored) = (first.last().map_or(0, |byte| byte | 0x20), self.0.u8(..2) * 0x20);
        let equals = core::array::from_fn(|byte| byte as u8 | ignored == value);
        assert_eq!(isa.bits(isa.equal(block, value, ignored)) & inside, naive_members(first, &equals));
        assert_eq!(
            isa.bits(isa.nonzero(block)) & inside,
            naive_members(first, &core::array::from_fn(|byte| byte != 0))
        );
        let only = usize::from(first.first().map_or(0, |byte| byte ^ (self.0.u8(..2) << 7)));
        let mut buckets = Buckets { offset: 0, nibbles: [[0; 16]; 2], low_seven: [[0; 64]; 2] };
        (buckets.nibbles[0][only % 16], buckets.nibbles[1][only / 16]) = (1, 1);
        buckets.low_seven[only / 64 % 2][only % 64] = 1;
        let passed = isa.keep_buckets(isa.load(&[0xFF; BLOCK]), block, &buckets);
        assert_eq!(
            isa.bits(isa.nonzero(isa.drop_aliases(passed, block, &buckets))) & inside,
            naive_members(first, &core::array::from_fn(|byte| byte == only || I::LEVEL == Level::Portable))
        );
        let rough = isa.bits(isa.nonzero(isa.keep_ascii_buckets(isa.load(&[0xFF; BLOCK]), block, &buckets)));
        let by_low_nibble =
            core::array::from_fn(|byte| byte % 16 == only % 16 || I::LEVEL == Level::Portable);
        assert_eq!(
            !rough & naive_members(first, &core::array::from_fn(|byte| byte == only && only < 0x80)),
            0
        );
        assert_eq!(rough & inside & !naive_members(first, &by_low_nibble), 0);
        let (half, start) = (isa.half(), &input[..input.len().min(31)]);
        assert_eq!(
            half.members(half.load_partial(start), &set) & low_bits(start.len()),
            naive_members(start, &members)
        );
        isa.store(isa.low_seven_bits(block), &mut stored);
        assert!(first.windows(2).zip(stored).all(|(pair, bits)| bits == pair[0] % 2 * 64 + pair[1] % 64));
        let least = self.0.usize(..8);
        if let Some(block) = isa.load_quickly(input, least) {
            isa.store(block, &mut stored);
            let (loaded, padding) = stored.split_at(input.len());
            assert!(
                input.len() >= least && loaded == input && padding.iter().all(|&byte| byte == 0),
                "{input:?}"
            );
        } else {
            let is_at_page_end = I::LEVEL == Level::Avx2 && input.as_ptr().addr() % 4096 >= 4096 - 32;
            assert!(is_at_page_end || !(least.max(1)..BLOCK).contains(&input.len()));
        }
        let (range, in_range) = random_range(self.0);
        assert_eq!(
            isa.constant_members(block, &range) & inside,
            naive_members(first, &in_range),
            "{range:?}"
        );
        assert_eq!(isa.constant_members(block, &set) & inside, found);

        let word = &input[..input.len().min(16)];
        assert_eq!(load_word(word), word.iter().rev().fold(0, |all, &byte| all << 8 | u128::from(byte)));

        let classes = core::array::from_fn(|byte| byte as u8 % 3);
        let small: [[u8; 16]; 3] = core::array::from_fn(|_| core::array::from_fn(|_| self.0.u8(..16)));
        let naive = |state: u8, input: &[u8]| {
            input.iter().fold(state, |state, byte| small[usize::from(byte % 3)][usize::from(state)])
        };
        let rows: [[u8; 16]; 9] =
            core::array::from_fn(|pair| small[pair / 3].map(|state| small[pair % 3][usize::from(state)]));
        let planes = [1, 2].map(|class| ByteSet::from_members(&classes.map(|other| other == class)));
        let pairs = PairRows { rows: rows.as_flattened(), classes: 3, planes: &planes };
        let blocks = input.as_chunks().0.as_chunks().0;
        assert_eq!(
            isa.walk_pairs(pairs, &classes, 1, blocks),
            (I::LEVEL != Level::Portable).then(|| naive(1, blocks.as_flattened().as_flattened()))
        );
    }
}

struct WholePairs<'a>(&'a ByteSet);

impl Kernel for WholePairs<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> usize {
        whole_pairs(isa, self.0, input)
    }
}

#[test]
fn every_level_agrees_with_naive_loops() {
    let mut rng = Rng::with_seed(1);
    at_every_level(|level| {
        for len in (0..=2 * BLOCK + 2).chain([255, 256, 257, 400]) {
            for offset in 0..BLOCK {
                // The input ends where its allocation does, so a memory checker sees any over-read.
                let mut buffer: Vec<u8> = (0..offset + len).map(|_| rng.u8(..)).collect();
                dispatch(Check(&mut rng), &buffer[offset..]);

                let (set, members) = if rng.bool() { random_set(&mut rng) } else { random_range(&mut rng) };
                let inside: Vec<u8> = (0..=255).filter(|&byte| set.contains(byte)).collect();
                buffer[offset..offset + rng.usize(..=len)]
                    .fill_with(|| rng.choice(&inside).map_or(0, |&byte| byte));
                let run = buffer[offset..].iter().take_while(|&&byte| members[usize::from(byte)]).count();
                assert_eq!(span(&set, &buffer[offset..]), run, "{level:?}");
                let skipped = dispatch(WholePairs(&set), &buffer[offset..]);
                assert!((run.saturating_sub(2 * BLOCK)..=run).contains(&skipped), "{level:?}");
                assert_eq!(run_end(&set, &buffer, offset), offset + run);
            }
        }
    });
}

#[cfg(all(unix, feature = "simd"))]
#[test]
fn no_operation_reads_past_a_slice() {
    let (mut rng, mut page) = (Rng::with_seed(3), guarded_page::GuardedPage::new());
    at_every_level(|_| {
        for len in 0..=5 * BLOCK {
            let bytes: Vec<u8> = (0..len).map(|_| rng.u8(1..)).collect();
            page.at_both_edges(&bytes, |input| {
                dispatch(Check(&mut rng), input);
                let set = ByteSet::new(&[(1, 255)]);
                assert_eq!((span(&set, input), run_end(&set, input, 0)), (len, len));
            });
        }
    });
}

#[test]
fn narrow_tests_agree_with_naive_loops() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..5000 {
        let [bytes, low, high]: [[u8; 16]; 3] =
            core::array::from_fn(|_| core::array::from_fn(|_| rng.u8(..) | (rng.u8(..2) * 0x7C)));
        let [low, high] =
            [u8::min, u8::max].map(|pick| core::array::from_fn(|lane| pick(low[lane], high[lane])));
        let within: u32 =
            (0..16).map(|lane| u32::from((low[lane]..=high[lane]).contains(&bytes[lane])) << lane).sum();
        assert_eq!(Baseline::within(bytes, low, high), within);
        assert_eq!(Portable::within(bytes, low, high), within);

        let (set, members) = random_set(&mut rng);
        let bytes = core::array::from_fn(|_| rng.u8(..));
        assert_eq!(u64::from(Baseline::members_16(&bytes, &set)), naive_members(&bytes, &members));
        assert_eq!(u64::from(Portable::members_16(&bytes, &set)), naive_members(&bytes, &members));
    }
}
