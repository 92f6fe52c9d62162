//! One [`Isa`] for every instruction set whose vectors have a byte shuffle.

use regex_dfa_tables::dfa::PairRows;
use regex_dfa_tables::search::Buckets;
use regex_dfa_tables::{ByteRange, ByteSet, Share};

use crate::vector::{BLOCK, Isa, Level, low_bits};

/// For each high nibble, the bit that it picks in an entry of `ByteSet::nibbles`.
pub(super) const NIBBLE_BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

/// Proof that an instruction set is available, and its operations on one register.
pub(super) trait Vector: Copy {
    const LEVEL: Level;
    type Register: Copy;
    /// The same instructions on registers of 16 bytes.
    type Narrow: Vector;

    fn narrow(self) -> Self::Narrow;

    /// The register with number `index` of a block. This serves registers of 16 bytes.
    #[inline(always)]
    fn load(self, block: &[u8; BLOCK], index: usize) -> Self::Register {
        self.table(&block.as_chunks().0[index])
    }

    /// The same for a slice that is shorter than a block.
    fn load_part(self, bytes: &[u8], index: usize) -> Self::Register;

    /// The first register of [`Isa::load_quickly`], for a length that it takes.
    #[inline(always)]
    fn load_first(self, bytes: &[u8], _least: usize) -> Option<Self::Register> {
        Some(self.load_part(bytes, 0))
    }

    /// [`Isa::load_partial`] in a function of its own, for kernels with many loads.
    #[inline(never)]
    fn load_apart<const N: usize>(self, bytes: &[u8]) -> [Self::Register; N] {
        Shuffling::<_, N, N>(self).load_partial(bytes)
    }

    /// Puts `register` at its place in a block.
    fn store(self, register: Self::Register, block: &mut [u8; BLOCK], index: usize);
    /// Four little-endian words in the first 16 lanes.
    fn join(self, words: [u32; 4]) -> Self::Register;
    /// `bytes` in each 16 lanes.
    fn table(self, bytes: &[u8; 16]) -> Self::Register;
    fn splat(self, byte: u8) -> Self::Register;
    fn add(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn sub(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn min(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn and(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn or(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn xor(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// All ones in the lanes that are equal.
    fn equal(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// All ones in the lanes where `a` is the greater, as a signed number.
    fn greater(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// The entry of `table` for each lane's low nibble; zero for a lane with its top bit set.
    #[inline(always)]
    fn shuffle(self, table: Self::Register, index: Self::Register) -> Self::Register {
        // Only x86 ignores the bits between.
        let is_masked = cfg!(target_arch = "x86_64");
        self.shuffle_low(table, if is_masked { index } else { self.and(index, self.splat(0x8F)) })
    }

    /// [`shuffle`](Self::shuffle) for lanes that are below 16 or have their top bit set.
    fn shuffle_low(self, table: Self::Register, index: Self::Register) -> Self::Register;
    /// For each two lanes, which are below 16, a little-endian number of 16 bits: the first times `weight`, plus the
    /// second times 16.
    fn weigh_pairs(self, lanes: Self::Register, weight: u8) -> Self::Register;
    /// The lanes of `low` from the second on, and then the first of `high`.
    fn next_lanes(self, low: Self::Register, high: Self::Register) -> Self::Register;
    fn high_nibbles(self, bytes: Self::Register) -> Self::Register;
    /// Whether any lane of a comparison's result is set.
    #[inline(always)]
    fn any(self, lanes: Self::Register) -> bool {
        self.top_bits([lanes]) != 0
    }

    /// The top bit of each lane.
    fn top_bits<const N: usize>(self, registers: [Self::Register; N]) -> u64;
}

/// Blocks of `N` registers, and half blocks of `HALF`.
#[derive(Clone, Copy)]
pub(super) struct Shuffling<V, const N: usize, const HALF: usize>(pub V);

/// An array of `N` values. A closure would not be compiled with the instructions enabled.
macro_rules! each {
    ($isa:ident, |$index:ident| $value:expr) => {{
        let mut registers = [$isa.splat(0); N];
        let mut $index = 0;
        while $index < N {
            registers[$index] = $value;
            $index += 1;
        }
        registers
    }};
}

impl<V: Vector, const N: usize, const HALF: usize> Isa for Shuffling<V, N, HALF> {
    const LEVEL: Level = V::LEVEL;
    type Block = [V::Register; N];
    type Lanes = [V::Register; N];
    type Half = Shuffling<V, HALF, HALF>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn half(self) -> Self::Half {
        Shuffling(self.0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, bytes: &[u8; BLOCK]) -> Self::Block {
        let isa = self.0;
        each!(isa, |index| isa.load(bytes, index))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn store(self, block: Self::Block, bytes: &mut [u8; BLOCK]) {
        for (index, register) in block.into_iter().enumerate() {
            self.0.store(register, bytes, index);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load_partial(self, bytes: &[u8]) -> Self::Block {
        let isa = self.0;
        each!(isa, |index| isa.load_part(bytes, index))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load_quickly(self, bytes: &[u8], least: usize) -> Option<Self::Block> {
        if !(least.max(1)..BLOCK).contains(&bytes.len()) {
            return None;
        }
        let (isa, first) = (self.0, self.0.load_first(bytes, least)?);
        Some(each!(isa, |index| if index == 0 { first } else { isa.load_part(bytes, index) }))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load_up_to(self, bytes: &[u8]) -> (Self::Block, u64) {
        match bytes.first_chunk() {
            Some(whole) => (self.load(whole), u64::MAX),
            None => (self.0.load_apart(bytes), low_bits(bytes.len())),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_set(self, block: Self::Block, set: &ByteSet) -> Self::Lanes {
        if let Some(byte) = set.only_member() {
            return self.equal(block, byte, 0);
        }
        let isa = self.0;
        each!(isa, |index| {
            let bytes = block[index];
            let bit = isa.shuffle_low(isa.table(&NIBBLE_BITS), isa.high_nibbles(bytes));
            let ascii = isa.table(&set.nibbles[0]);
            match set.non_ascii {
                Share::None => isa.equal(isa.and(isa.shuffle(ascii, bytes), bit), bit),
                Share::All => {
                    isa.equal(isa.and(isa.shuffle(isa.xor(ascii, isa.splat(0xFF)), bytes), bit), isa.splat(0))
                }
                Share::Some => {
                    let other = isa.shuffle(isa.table(&set.nibbles[1]), isa.xor(bytes, isa.splat(0x80)));
                    isa.equal(isa.and(isa.or(isa.shuffle(ascii, bytes), other), bit), bit)
                }
            }
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn constant_members(self, block: Self::Block, set: &ByteSet) -> u64 {
        let Some(ByteRange { first, last, ignored }) = set.only_range() else {
            return self.members(block, set);
        };
        if first == last && !set.ranges_are_complement {
            return self.bits(self.equal(block, first, ignored));
        }
        // Comparison is signed, so the range is moved to the bottom of the signed bytes.
        let (isa, top) = (self.0, (last - first) ^ 0x80);
        self.bits(each!(isa, |index| {
            let moved =
                isa.add(isa.or(block[index], isa.splat(ignored)), isa.splat(0x80_u8.wrapping_sub(first)));
            if set.ranges_are_complement {
                isa.greater(moved, isa.splat(top))
            } else {
                isa.greater(isa.splat(top.wrapping_add(1)), moved)
            }
        }))
    }

    /// It compares once, and not for each register.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn all_in_set(self, blocks: [Self::Block; 2], set: &ByteSet) -> bool {
        let (isa, (first, last)) = (self.0, set.ranges[0]);
        let (mut all, expected);
        if set.range_count == 1 {
            // The range, or the rest of the circle of bytes, is turned so that it ends at 0xFF.
            let (first, last) = if set.ranges_are_complement {
                (last.wrapping_add(1), first.wrapping_sub(1))
            } else {
                (first, last)
            };
            expected = isa.splat(first.wrapping_add(!last));
            all = expected;
            for &bytes in blocks.as_flattened() {
                all = isa.min(all, isa.add(bytes, isa.splat(!last)));
            }
        } else {
            expected = isa.splat(0);
            all = expected;
            for &bytes in blocks.as_flattened() {
                let bit = isa.shuffle_low(isa.table(&NIBBLE_BITS), isa.high_nibbles(bytes));
                let mut row = isa.shuffle(isa.table(&set.nibbles[0]), bytes);
                if set.non_ascii != Share::None {
                    row =
                        isa.or(row, isa.shuffle(isa.table(&set.nibbles[1]), isa.xor(bytes, isa.splat(0x80))));
                }
                all = isa.or(all, isa.and(isa.xor(row, isa.splat(0xFF)), bit));
            }
        }
        isa.top_bits([isa.equal(all, expected)]) == low_bits(size_of::<V::Register>())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn equal(self, block: Self::Block, value: u8, ignored: u8) -> Self::Lanes {
        let isa = self.0;
        each!(isa, |index| isa.equal(isa.or(block[index], isa.splat(ignored)), isa.splat(value)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn low_seven_bits(self, block: Self::Block) -> Self::Block {
        let (isa, odd) = (self.0, self.equal(block, 0xFF, 0xFE));
        each!(isa, |index| {
            let next = isa.next_lanes(block[index], block[(index + 1) % N]);
            isa.or(isa.and(odd[index], isa.splat(0x40)), isa.and(next, isa.splat(0x3F)))
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn both(self, a: Self::Lanes, b: Self::Lanes) -> Self::Lanes {
        let isa = self.0;
        each!(isa, |index| isa.and(a[index], b[index]))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn either(self, a: Self::Lanes, b: Self::Lanes) -> Self::Lanes {
        let isa = self.0;
        each!(isa, |index| isa.or(a[index], b[index]))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(self, lanes: Self::Lanes) -> u64 {
        self.0.top_bits(lanes)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any(self, lanes: Self::Lanes) -> bool {
        let (mut all, mut index) = (lanes[0], 1);
        while index < N {
            (all, index) = (self.0.or(all, lanes[index]), index + 1);
        }
        self.0.any(all)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn all(self, lanes: Self::Lanes) -> bool {
        let (mut all, mut index) = (lanes[0], 1);
        while index < N {
            (all, index) = (self.0.and(all, lanes[index]), index + 1);
        }
        self.0.top_bits([all]) == low_bits(size_of::<V::Register>())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn keep_buckets(self, passed: Self::Block, block: Self::Block, buckets: &Buckets) -> Self::Block {
        let isa = self.0;
        each!(isa, |index| {
            let low = isa.shuffle_low(isa.table(&buckets.nibbles[0]), isa.and(block[index], isa.splat(0x0F)));
            let high = isa.shuffle_low(isa.table(&buckets.nibbles[1]), isa.high_nibbles(block[index]));
            isa.and(passed[index], isa.and(low, high))
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn keep_ascii_buckets(self, passed: Self::Block, block: Self::Block, buckets: &Buckets) -> Self::Block {
        let isa = self.0;
        each!(isa, |index| isa.and(passed[index], isa.shuffle(isa.table(&buckets.nibbles[0]), block[index])))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn nonzero(self, block: Self::Block) -> Self::Lanes {
        let isa = self.0;
        each!(isa, |index| isa.xor(isa.equal(block[index], isa.splat(0)), isa.splat(0xFF)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn non_ascii(self, block: Self::Block) -> u64 {
        self.0.top_bits(block)
    }

    #[inline(always)]
    fn walk_pairs(
        self,
        pairs: PairRows<'_>,
        _: &[u8; 256],
        state: u8,
        blocks: &[[[u8; BLOCK]; 2]],
    ) -> Option<u8> {
        let (isa, narrow, rows) = (self.0, self.0.narrow(), pairs.rows);
        let weight = u8::try_from(pairs.classes).ok()?.checked_mul(16)?;
        let last_class = isa.splat((weight / 16).checked_sub(1)?);
        if rows.len() < pairs.classes * usize::from(weight) {
            return None;
        }
        let mut state = narrow.splat(state);
        // Rows are found for many blocks before any is read: reading a part of a vector that
        // was just stored would wait for the store.
        let mut found = [[[0; BLOCK]; 2]; 4];
        for batch in blocks.chunks(found.len()) {
            for ([first, second], found) in batch.iter().zip(&mut found) {
                let (blocks, mut classes) = ([self.load(first), self.load(second)], [[isa.splat(0); N]; 2]);
                for set in pairs.planes.iter().rev() {
                    for (classes, block) in classes.iter_mut().zip(blocks) {
                        // A lane that is in the set holds -1.
                        let lanes = self.in_set(block, &set.in_general_form());
                        *classes = each!(isa, |index| isa
                            .sub(isa.add(classes[index], classes[index]), lanes[index]));
                    }
                }
                for (classes, found) in classes.into_iter().zip(found) {
                    self.store(
                        each!(isa, |index| isa.weigh_pairs(isa.min(classes[index], last_class), weight)),
                        found,
                    );
                }
            }
            for group in found[..batch.len()].as_flattened().as_flattened().as_chunks::<32>().0 {
                let row = |index: usize| {
                    // Loads are the limit, so one takes four offsets.
                    let offset = usize::from(
                        (u64::from_le_bytes(group.as_chunks().0[index / 4]) >> (index % 4 * 16)) as u16,
                    );
                    // SAFETY: neither class is above the last, and `rows` has 16 bytes for each pair of them.
                    unsafe { &*rows.as_ptr().add(offset).cast::<[u8; 16]>() }
                };
                let mut all = narrow.table(row(15));
                for index in (0..15).rev() {
                    all = narrow.shuffle_low(all, narrow.table(row(index)));
                }
                state = narrow.shuffle_low(all, state);
            }
        }
        narrow.store(state, &mut found[0][0], 0);
        Some(found[0][0][0])
    }
}

/// Defines methods of a [`Vector`] that are one expression of intrinsics each.
macro_rules! operations {
    ($($name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe, reason = "some targets have safe intrinsics")]
        fn $name(self, $($argument: $type),*) -> $result {
            // SAFETY: `self` proves the instructions. None of them can fault, and what is transmuted
            // is plain data.
            unsafe { $body }
        }
    )*};
}

pub(super) use operations;
