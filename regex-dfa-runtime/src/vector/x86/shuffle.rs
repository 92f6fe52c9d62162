//! What the instruction sets with a byte shuffle share.

/// For each high nibble, the bit that it picks in an entry of `ByteSet::nibbles`.
pub(super) const NIBBLE_BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

/// Defines `Isa::members` for one register of an instruction set with a byte shuffle.
macro_rules! shuffle_members {
    ($bytes:expr, $set:expr, $splat:ident, $table:ident, $equal:ident, $shuffle:ident, $shift:ident,
     $and:ident, $or:ident, $xor:ident, $has_bit:ident) => {{
        let (bytes, set) = ($bytes, $set);
        let (first, last) = set.ranges[0];
        if set.range_count == 1 && first == last {
            let equal = $equal(bytes, $splat(first as i8));
            if set.ranges_are_complement { !equal } else { equal }
        } else {
            let bit = $shuffle($table(super::shuffle::NIBBLE_BITS), $and($shift::<4>(bytes), $splat(0x0F)));
            // A shuffle gives zero for an index with its top bit set.
            match set.non_ascii {
                Share::None => $has_bit($shuffle($table(set.nibbles[0]), bytes), bit),
                Share::All => !$has_bit($shuffle($xor($table(set.nibbles[0]), $splat(-1)), bytes), bit),
                Share::Some => {
                    let ascii = $shuffle($table(set.nibbles[0]), bytes);
                    let other = $shuffle($table(set.nibbles[1]), $xor(bytes, $splat(i8::MIN)));
                    $has_bit($or(ascii, other), bit)
                }
            }
        }
    }};
}
pub(super) use shuffle_members;

/// Defines a DFA walk in which a byte's row is a vector. Eight rows are composed pairwise, which
/// needs no state, so only one shuffle in eight waits for the one before.
macro_rules! shuffle_walk {
    ($rows:expr, $classes:expr, $state:expr, $input:expr, $vector:ty, $splat:ident, $then:ident) => {{
        let (groups, rest) = $input.as_chunks::<8>();
        let mut state = $splat($state as i8);
        for group in groups {
            let mut rows = [state; 8];
            for index in 0..8 {
                let class = usize::from($classes[usize::from(group[index])]);
                rows[index] = transmute::<[u8; size_of::<$vector>()], $vector>($rows[class]);
            }
            let [a, b, c, d, e, f, g, h] = rows;
            state = $then(state, $then($then($then(a, b), $then(c, d)), $then($then(e, f), $then(g, h))));
        }
        let state = transmute::<$vector, [u8; size_of::<$vector>()]>(state)[0];
        crate::vector::scalar::walk($rows, $classes, state, rest)
    }};
}
pub(super) use shuffle_walk;
