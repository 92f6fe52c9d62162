//! The tables with which a lexer finds its commonest tokens, without a branch on their kind.

use super::Keywords;
use crate::ByteSet;
use crate::describe::formats;

formats! {
    /// Cuts text into *words*: a longest run of one of a few sets, or else a single byte. A word is only a guess
    /// at a token, which a [`Vocabulary`] confirms.
    pub struct Splitter<'a> {
        /// Up to three sets, which share no byte.
        pub runs: &'a [ByteSet],
        /// If the first set is blanks that are lexed alike from any byte on, their action; else 0.
        pub blank_action: usize,
        /// The action of most names, or 0.
        pub name_action: usize,
        /// What the last set's runs take beside its bytes.
        pub chars: Option<RunningChars<'a>>,
        /// The vocabularies.
        pub vocabularies: &'a [Vocabulary<'a>],
        /// For each mode, an index into those; one that is too large if it has none.
        pub of_mode: &'a [u8],
    }
}

formats! {
    /// The non-ASCII characters that a run takes.
    pub struct RunningChars<'a> {
        /// A bit for each character of up to two bytes.
        pub narrow: &'a [u8; 256],
        /// For each class, 1 if its characters are taken.
        pub classes: &'a [u8],
    }
}

formats! {
    /// The words that are tokens in one mode.
    pub struct Vocabulary<'a> {
        /// The [`guess`](Self::guess)es, and then the [`flags`](Self::flags). One array takes one register.
        pub by_byte: &'a [u8; 2304],
        /// The longer words whose action is not that of their guess.
        pub exceptions: Option<Keywords<'a>>,
    }
}

impl Vocabulary<'_> {
    /// The flag that every follower has, and so does the end of the input.
    pub const ALWAYS: u8 = 1;

    /// The usual action, or 0, of a word of `len` bytes with a `first` byte, and its flags. The word is no token if
    /// the byte after it has one of those.
    #[inline(always)]
    pub fn guess(&self, first: u8, len: usize) -> (usize, u8) {
        let [low, high, flags, _] =
            self.by_byte.as_chunks().0[2 * usize::from(first) + 1 - usize::from(len < 2)];
        (u16::from_le_bytes([low, high]).into(), flags)
    }

    /// The flags of a byte that follows a word.
    #[inline(always)]
    pub fn flags(&self, follower: u8) -> u8 {
        self.by_byte[2048 + usize::from(follower)]
    }
}
