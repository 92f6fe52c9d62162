//! The operations that an instruction set without a better way falls back on.

/// Overlapping loads, so that the length decides few branches.
#[inline(always)]
pub(crate) fn load_word(bytes: &[u8]) -> u128 {
    let len = bytes.len();
    if let (Some(&head), Some(&tail)) = (bytes.first_chunk(), bytes.last_chunk()) {
        u128::from(u64::from_le_bytes(head)) | u128::from(u64::from_le_bytes(tail)) << ((len - 8) * 8)
    } else if let (Some(&head), Some(&tail)) = (bytes.first_chunk(), bytes.last_chunk()) {
        (u64::from(u32::from_le_bytes(head)) | u64::from(u32::from_le_bytes(tail)) << ((len - 4) * 8)).into()
    } else if len > 0 {
        let placed = |at: usize| u32::from(bytes[at]) << (at * 8);
        (placed(0) | placed(len / 2) | placed(len - 1)).into()
    } else {
        0
    }
}

pub(super) fn pack_bits(mask: u64, kept: u64) -> u64 {
    (0..64)
        .rev()
        .filter(|place| kept >> place & 1 == 1)
        .fold(0, |packed, place| packed << 1 | mask >> place & 1)
}
