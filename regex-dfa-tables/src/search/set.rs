//! What the patterns of a set share. Each also has a [`Plan`](super::Plan) of its own.

use super::Program;
use crate::automaton::Cells;
use crate::describe::formats;

/// The most searches whose next match an iterator over a set keeps.
pub const MOST_SOURCES: usize = 8;

formats! {
    /// Each member is found in one of three ways: by its atoms, by the `pass`, or directly.
    ///
    /// A set also has *unions*: plans that find where the first of all members starts. It has none if that
    /// is slow and the members are at most [`MOST_SOURCES`].
    pub struct Set<'a> {
        /// Rules out most members in one pass.
        pub atoms: Option<Atoms<'a>>,
        /// Runs some members side by side.
        pub pass: Option<Pass<'a>>,
        /// The members that are always searched for one by one.
        pub direct: Cells<'a>,
        /// Whether there is one union, and it is about as quick as one member.
        pub is_union_quick: bool,
        /// Whether that union has a prefilter, which rules out text sooner than the atoms would.
        pub is_union_filtered: bool,
        /// Beside unions, for each byte a bit for each member that can start with it, in whole `u64`s.
        pub starters: &'a [u8],
    }
}

formats! {
    /// One lazy DFA for several members.
    pub struct Pass<'a> {
        /// Each member in it ends by saving the slot with its index.
        pub program: &'a Program<'a>,
        /// Their indices.
        pub members: Cells<'a>,
        /// Whether all are anchored at the start.
        pub is_anchored: bool,
    }
}

formats! {
    /// Strings of two to eight bytes, with [`Atoms::FOLD`] set in each. A member has two *clauses*, and each
    /// of its matches holds an atom of both.
    pub struct Atoms<'a> {
        /// A `u64` for each hash of two bytes. Bit `8 * j + n` is clear if an atom of `n + 2` bytes can have
        /// them `j` bytes before its end.
        pub pairs: &'a [u8],
        /// For each hash of an atom, where its entries start; and last where they end.
        pub bounds: Cells<'a>,
        /// The atom of each entry, as a little-endian `u64`.
        pub keys: &'a [u8],
        /// Its clause: twice a member for the first of that, or one more than twice a number in `seconds`.
        pub clauses: Cells<'a>,
        /// For each member, the number of its second clause, which many may share.
        pub seconds: Cells<'a>,
        /// The members that have clauses.
        pub members: Cells<'a>,
    }
}

impl Atoms<'_> {
    /// Makes a letter the same in either case.
    pub const FOLD: u8 = 0x20;

    /// One of `len` places, which is a power of two, for some bytes.
    #[inline(always)]
    #[must_use]
    pub const fn hash(bytes: u64, len: usize) -> usize {
        (bytes.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 44) as usize & (len - 1)
    }
}
