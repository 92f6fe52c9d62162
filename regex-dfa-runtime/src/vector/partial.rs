//! Loading a slice that is shorter than a block, without touching a byte outside it.
//!
//! A branch on the length would often be mispredicted. So a load that the slice is too short for reads
//! zeros from elsewhere, and a shuffle moves the overlapping bytes into their lanes.

use core::hint::select_unpredictable;

use super::shuffling::Vector;

/// From offset `n` on, the shuffle that moves 16 bytes down by `n` lanes, and leaves zeros after them.
static SLIDE: [u8; 80] = {
    let (mut slide, mut lane) = ([0x80; 80], 0);
    while lane < 16 {
        slide[lane] = lane as u8;
        lane += 1;
    }
    slide
};

static ZEROS: [u8; 16] = [0; 16];

/// For each length below 16, the shuffle that puts the bytes of [`words`] in order.
static ORDER: [[u8; 16]; 17] = {
    let (mut order, mut len) = ([[0x80; 16]; 17], 0);
    while len < 16 {
        let mut lane = 0;
        while lane < len {
            order[len][lane] = if len < 4 || lane < len / 4 * 4 { lane } else { lane + 16 - len } as u8;
            lane += 1;
        }
        len += 1;
    }
    order
};

/// The bytes to load for the 16 lanes with number `index`, and the shuffle that puts them in place.
/// For a slice of fewer than 16 bytes, they are zeros.
#[inline(always)]
fn piece(bytes: &[u8], index: usize) -> (&[u8; 16], &'static [u8; 16]) {
    let source = select_unpredictable(bytes.len() >= 16, bytes, &ZEROS);
    let start = (16 * index).min(source.len().wrapping_sub(16));
    let piece = source.get(start..).and_then(<[u8]>::first_chunk).unwrap_or(&ZEROS);
    (piece, SLIDE[(16 * index - start) % 64..].first_chunk().unwrap_or(&ZEROS))
}

/// The bytes of a slice of fewer than 16, and the shuffle that puts them in place. For a longer one
/// it gives zeros.
#[inline(always)]
fn words(bytes: &[u8]) -> ([u32; 4], &'static [u8; 16]) {
    let len = bytes.len();
    let word = |at: usize| bytes[at.min(len - 4)..].first_chunk().map_or(0, |&word| u32::from_le_bytes(word));
    let words = match len {
        4.. => [word(0), word(4), word(8), word(12)],
        1.. => [u32::from_le_bytes([bytes[0], bytes[len / 2], bytes[len - 1], 0]), 0, 0, 0],
        0 => [0; 4],
    };
    (words, &ORDER[len.min(16)])
}

/// The 16 lanes with number `index`. `join` makes a register of four words.
#[inline(always)]
pub(super) fn load_piece<V: Vector>(
    isa: V,
    bytes: &[u8],
    index: usize,
    join: impl FnOnce([u32; 4]) -> V::Register,
) -> V::Register {
    let (piece, order) = piece(bytes, index);
    let long = isa.shuffle(isa.table(piece), isa.table(order));
    if index > 0 {
        return long;
    }
    let (words, order) = words(bytes);
    isa.or(long, isa.shuffle(join(words), isa.table(order)))
}
