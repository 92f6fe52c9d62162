//! Assertions as conditions on the symbols before and after an offset.

use core::ops::{BitAnd, BitOr, Not};

/// What assertions can tell about the symbol on one side of an offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// No symbol: the start or the end of the text.
    Edge,
    /// `\n`.
    LineFeed,
    /// `\r`.
    CarriageReturn,
    /// An ASCII word character.
    AsciiWord,
    /// Any other word character.
    WideWord,
    /// A byte that is no whole character.
    Invalid,
    /// Anything else.
    Other,
}

impl Kind {
    /// Every kind, in order.
    pub const ALL: [Self; 7] = [
        Self::Edge,
        Self::LineFeed,
        Self::CarriageReturn,
        Self::AsciiWord,
        Self::WideWord,
        Self::Invalid,
        Self::Other,
    ];

    /// The kind of a byte that is ASCII, or of any other for a condition that tells none of them apart.
    #[inline(always)]
    #[must_use]
    pub const fn of_byte(byte: u8) -> Self {
        const KINDS: [Kind; 256] = {
            let (mut kinds, mut byte) = ([Kind::Other; 256], 0_u8);
            while byte < 0x80 {
                if byte.is_ascii_alphanumeric() || byte == b'_' {
                    kinds[byte as usize] = Kind::AsciiWord;
                }
                byte += 1;
            }
            (kinds[b'\n' as usize], kinds[b'\r' as usize]) = (Kind::LineFeed, Kind::CarriageReturn);
            kinds
        };
        (&KINDS)[byte as usize]
    }

    /// This kind in a set of kinds.
    #[must_use]
    pub const fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// The set of every [`Kind`].
pub const ANY_KIND: u8 = 0x7F;

/// A set of pairs (kind behind, kind ahead): one byte for each kind behind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Condition(pub u64);

impl Condition {
    /// Holds nowhere.
    pub const NEVER: Self = Self(0);
    /// Holds everywhere.
    pub const ALWAYS: Self = Self(0x007F_7F7F_7F7F_7F7F);

    /// The pairs for which `holds(behind, ahead)`.
    pub fn from_fn(holds: impl Fn(Kind, Kind) -> bool) -> Self {
        let mut bits = 0;
        for behind in Kind::ALL {
            for ahead in Kind::ALL {
                bits |= u64::from(holds(behind, ahead)) << (behind as u8 * 8 + ahead as u8);
            }
        }
        Self(bits)
    }

    /// The kinds ahead for which the condition holds after `behind`.
    #[inline(always)]
    #[must_use]
    pub const fn ahead(self, behind: Kind) -> u8 {
        (self.0 >> (behind as u8 * 8)) as u8
    }

    /// Whether it holds between `behind` and `ahead`.
    #[inline(always)]
    #[must_use]
    pub const fn holds(self, behind: Kind, ahead: Kind) -> bool {
        self.ahead(behind) & ahead.bit() != 0
    }

    /// Whether a symbol of `kind` ever acts differently from one of [`Kind::Other`].
    #[must_use]
    pub fn notices(self, kind: Kind) -> bool {
        self.ahead(kind) != self.ahead(Kind::Other)
            || Kind::ALL.iter().any(|&behind| self.holds(behind, kind) != self.holds(behind, Kind::Other))
    }
}

impl BitAnd for Condition {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Condition {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Not for Condition {
    type Output = Self;

    fn not(self) -> Self {
        Self(!self.0 & Self::ALWAYS.0)
    }
}
