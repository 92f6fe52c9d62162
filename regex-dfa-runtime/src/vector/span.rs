//! The length of a run of bytes from one set.

use regex_dfa_tables::{ByteSet, Share};

use super::{
    BLOCK, Baseline, HAS_VECTORS, HAS_WIDE_WORDS, Isa, Kernel, Level, Narrow, Portable, chunk_at, dispatch,
};

/// How many bytes at the start of `input` are in `set`.
#[inline(never)]
pub(crate) fn span(set: &ByteSet, input: &[u8]) -> usize {
    dispatch(Span(set), input)
}

/// Where the run of `set` that starts at `at` ends. Unlike `span` it is inlined, so it suits short
/// runs of a constant set.
#[cfg_attr(not(debug_assertions), inline(always))]
#[must_use]
pub fn run_end(set: &ByteSet, input: &[u8], mut at: usize) -> usize {
    if const { !HAS_WIDE_WORDS } {
        return at
            + input.get(at..).unwrap_or_default().iter().take_while(|&&byte| set.contains(byte)).count();
    }
    while let Some(chunk) = chunk_at(input, at) {
        let stops = Baseline::members_16(chunk, set) ^ 0xFFFF;
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += chunk.len();
    }
    if let Some(last) = input.last_chunk() {
        let rest =
            Baseline::members_16(last, set) >> (last.len().wrapping_add(at).wrapping_sub(input.len()) % 32);
        return at + rest.trailing_ones() as usize;
    }
    while at < input.len() && set.contains(input[at]) {
        at += 1;
    }
    at
}

/// [`run_end`] inside a kernel, for a set that is no constant.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn run_end_with<I: Isa>(isa: I, set: &ByteSet, input: &[u8], mut at: usize) -> usize {
    if const { matches!(I::LEVEL, Level::Portable) } {
        return run_end_portably(set, input, at);
    }
    let set = set.in_general_form();
    loop {
        let (block, inside) = isa.load_up_to(&input[at..]);
        match isa.members(block, &set) & inside {
            u64::MAX => at += BLOCK,
            members => return at + members.trailing_ones() as usize,
        }
    }
}

/// Most runs are short, and end before a test of many bytes would be set up. In a family of processors with
/// vectors, few lack them, so there this is kept small.
#[inline(never)]
fn run_end_portably(set: &ByteSet, input: &[u8], mut at: usize) -> usize {
    let long = at + 16;
    while at < input.len() && set.contains(input[at]) {
        at += 1;
        if !HAS_VECTORS && at == long {
            return at + span(set, &input[at..]);
        }
    }
    at
}

/// Where the run of `set` starts that ends at `end`; `floor` at the earliest.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn run_start_with<I: Isa>(
    isa: I,
    set: &ByteSet,
    input: &[u8],
    floor: usize,
    mut end: usize,
) -> usize {
    if const { matches!(I::LEVEL, Level::Portable) } {
        while end > floor && set.contains(input[end - 1]) {
            end -= 1;
        }
        return end.max(floor);
    }
    let set = set.in_general_form();
    while end > floor {
        let len = end.min(BLOCK);
        let run = (isa.members(isa.load_up_to(&input[end - len..]).0, &set) << (BLOCK - len)).leading_ones();
        end -= run as usize;
        if (run as usize) < BLOCK {
            break;
        }
    }
    end.max(floor)
}

/// A run that may well be thousands of bytes.
struct Span<'a>(&'a ByteSet);

impl Kernel for Span<'_> {
    type Output = usize;

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, input: &[u8]) -> usize {
        // Left to itself, the optimiser copies both loops for every kind of set: ten kilobytes.
        let general = self.0.in_general_form();
        let at = match self.0.non_ascii {
            Share::None => whole_pairs(isa, &general.ascii_part(), input),
            _ => whole_pairs(isa, &general, input),
        };
        run_end_with(isa, &general, input, at)
    }

    fn run_portably(self, input: &[u8]) -> usize {
        let is_inside = |block: &&[u8; BLOCK]| Portable.all(Portable.in_set(Portable.load(block), self.0));
        let at = input.as_chunks().0.iter().take_while(is_inside).count() * BLOCK;
        if HAS_VECTORS { run_end_portably(self.0, input, at) } else { run_end(self.0, input, at) }
    }
}

/// Passes over two blocks at a time while all their bytes are in `set`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn whole_pairs<I: Isa>(isa: I, set: &ByteSet, input: &[u8]) -> usize {
    // After one short step, no load straddles two cache lines.
    let (mut at, mut step) = (0, 2 * BLOCK - input.as_ptr().addr() % BLOCK);
    while let Some([first, second]) = chunk_at::<{ 2 * BLOCK }>(input, at).map(|pair| pair.as_chunks().0)
        && isa.all_in_set([isa.load(first), isa.load(second)], set)
    {
        at += core::mem::replace(&mut step, 2 * BLOCK);
    }
    at
}
