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
