//! The operations that an instruction set without a better way falls back on.

use core::hint::select_unpredictable;

/// Up to 16 bytes as a little-endian number. A branch on the length would often be mispredicted, so the
/// loads overlap, and those that `bytes` is too short for read zeros from elsewhere.
#[inline(always)]
pub(crate) fn load_word(bytes: &[u8]) -> u128 {
    const ZEROS: [u8; 8] = [0; 8];
    const TINY: &[u32; 32] = &{
        let mut masks = [0; 32];
        (masks[1], masks[2], masks[3]) = (0xFF, 0xFFFF, 0xFF_FFFF);
        masks
    };
    let len = bytes.len();
    if len == 0 {
        return 0;
    }
    let (fours, eights) =
        (select_unpredictable(len >= 4, bytes, &ZEROS), select_unpredictable(len > 8, bytes, &ZEROS));
    // Neither is ever too short, but one test that says so spares several.
    let (Some(&first), Some(&second), Some(&last)) =
        (fours.first_chunk(), fours[..fours.len().min(8)].last_chunk(), eights.last_chunk())
    else {
        return 0;
    };
    let tiny = u32::from_le_bytes([bytes[0], bytes[len / 2], bytes[len - 1], 0]) & TINY[len % 32];
    let second = u64::from(u32::from_le_bytes(second)).wrapping_shl((fours.len().min(8) as u32 - 4) * 8);
    let high = u64::from_le_bytes(last) >> (len.wrapping_neg() % 8 * 8);
    u128::from(u64::from(tiny | u32::from_le_bytes(first)) | second) | u128::from(high) << 64
}
