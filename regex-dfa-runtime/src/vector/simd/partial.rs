//! Loading a slice that is shorter than a block, without touching a byte outside it.
//!
//! A branch on the length would often be mispredicted. So the loads overlap, a load that the slice is too
//! short for reads from elsewhere, and a shuffle moves the bytes into their lanes.

use core::hint::select_unpredictable;

use super::shuffling::Vector;

/// From offset `n` on, the shuffle that moves 16 bytes down by `n` lanes.
const SLIDE: &[u8; 80] = &{
    let (mut slide, mut lane) = ([0x80; 80], 0);
    while lane < 16 {
        slide[lane] = lane as u8;
        lane += 1;
    }
    slide
};

/// For each length from 4 to 16, the shuffle that puts the bytes of its four words in order.
const ORDER: &[[u8; 16]; 17] = &{
    let (mut order, mut len) = ([[0x80; 16]; 17], 4);
    while len <= 16 {
        let mut lane = 0;
        while lane < 16 {
            order[len][word_starts(len)[lane / 4] + lane % 4] = lane as u8;
            lane += 1;
        }
        len += 1;
    }
    order
};

/// Where four words of four bytes start that cover from 4 to 16 bytes, and no more.
#[inline(always)]
const fn word_starts(len: usize) -> [usize; 4] {
    let step = len / 8 * 4;
    [0, step, len - 4 - step, len - 4]
}

/// The 16 lanes with number `index` of a slice that is shorter than a block.
#[inline(always)]
pub(super) fn load_piece<V: Vector>(isa: V, bytes: &[u8], index: usize) -> V::Register {
    let len = bytes.len();
    if index > 0 {
        let end = len.min(16 * index + 16);
        let start = bytes.as_ptr().wrapping_add(end).wrapping_sub(16);
        let source = select_unpredictable(end >= 16, start, SLIDE.as_ptr());
        // SAFETY: `source` is the start of the 16 bytes of the slice before `end`, or else of `SLIDE`.
        let piece = unsafe { source.cast::<[u8; 16]>().read() };
        let order = SLIDE[(16 * index + 16 - end) % 64..].first_chunk().unwrap_or(&piece);
        isa.shuffle_low(isa.table(&piece), isa.table(order))
    } else if len >= 4 {
        let len = len.min(16);
        let [a, b, c, d] = word_starts(len);
        // SAFETY: the slice has `len` bytes, and no start is above `len - 4`.
        let word = |at| u32::from_le_bytes(unsafe { bytes.as_ptr().add(at).cast::<[u8; 4]>().read() });
        isa.shuffle_low(isa.join([word(a), word(b), word(c), word(d)]), isa.table(&ORDER[len]))
    } else if len > 0 {
        let word = u32::from_le_bytes([bytes[0], bytes[len / 2], bytes[len - 1], 0]);
        isa.join([word & !(u32::MAX << (8 * len)), 0, 0, 0])
    } else {
        isa.splat(0)
    }
}
