//! Regular expressions compiled to minimal DFAs while your program builds.
//!
//! ```
//! use regex_dfa::{Dfa, dfa};
//!
//! const ABB: Dfa = dfa!("(a|b)*abb");
//!
//! assert!(ABB.matches("babb"));
//! const _: () = assert!(ABB.const_matches("abb"));
//! let error = ABB.check("abc").unwrap_err();
//! assert_eq!(error.to_string(), "expected `a` or `b` at byte 2, found `c`");
//! ```
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `simd` (default) | vector kernels; without it the library has no `unsafe` code |
//! | `alloc` | `Regex::replace` and its siblings, `CaptureLocations`, `escape`; validated types that own their text; search caches that can use the heap |
//! | `std` | `lexer::Reader`, which lexes an `io::Read` |
//! | `serde` | `Serialize` and `Deserialize` for [`validated!`] types |
//! | `automata` | the `automata` module: the textbook constructions, as values |
//! | `dynamic` | the `dynamic` module, for patterns known only at run time |
//!
//! With the default features the library needs neither `std` nor an allocator.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

#[cfg(feature = "alloc")]
extern crate alloc;

mod macros;
mod validated;

#[cfg(feature = "automata")]
pub use regex_dfa_compiler::toolkit as automata;
#[cfg(feature = "dynamic")]
pub use regex_dfa_runtime::dynamic;
pub use regex_dfa_runtime::lexer::{LexError, Lexer};

/// Derives a lexer for an enum of tokens. The manual's page on lexers has every attribute.
///
/// ```
/// use regex_dfa::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip = r"[ \t\r\n]+")]
/// enum Token<'s> {
///     #[token("fn")]
///     Fn,
///     #[regex("[a-z]+")]
///     Name(&'s str),
///     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
///     Int(u64),
/// }
///
/// let tokens: Result<Vec<_>, _> = Token::lexer("fn fnord 42").collect();
/// assert_eq!(tokens, Ok(vec![Token::Fn, Token::Name("fnord"), Token::Int(42)]));
/// ```
pub use regex_dfa_macro::Lexer;

#[cfg(feature = "alloc")]
pub use regex_dfa_runtime::search::{CaptureLocations, NoExpand, Replacer, ReplacerRef, escape};
pub use regex_dfa_runtime::search::{Captures, Match, Regex, RegexSet, SetMatches};

/// The iterators and replacers of a [`Regex`] and a [`RegexSet`].
pub mod search {
    pub use regex_dfa_runtime::search::{
        CaptureMatches, IndexedMatches, Matches, SetMatchesIntoIter, SetMatchesIter, Split,
    };
    #[cfg(feature = "alloc")]
    pub use regex_dfa_runtime::search::{NoExpand, Replacer, ReplacerRef};
}

/// Search in any bytes, for `regex!` with the `bytes` option.
pub mod bytes {
    #[cfg(feature = "alloc")]
    pub use regex_dfa_runtime::search::CaptureLocations;
    pub use regex_dfa_runtime::search::{BytesRegex as Regex, BytesRegexSet as RegexSet, SetMatches};

    /// A [`Match`](crate::Match) in bytes.
    pub type Match<'h> = crate::Match<'h, [u8]>;
    /// [`Captures`](crate::Captures) in bytes.
    pub type Captures<'h> = crate::Captures<'h, [u8]>;
}

/// The types around a [`Lexer`](struct@Lexer).
pub mod lexer {
    #[cfg(feature = "std")]
    pub use regex_dfa_runtime::lexer::Reader;
    pub use regex_dfa_runtime::lexer::{
        Checkpoint, Filter, FilterResult, Lex, LexErrorKind, Location, Rebound, Skip, Source, Span, Spanned,
        Tokens, skip,
    };
}

pub use regex_dfa_runtime::dfa::{Cursor, Dfa, Expansion, Expected, Found, Mismatch};
pub use validated::Storage;

/// What the macros expand to. It is no part of the public interface.
#[doc(hidden)]
#[path = "expanded.rs"]
pub mod __private;

/// The manual's code runs as doctests.
#[cfg(all(doctest, feature = "dynamic"))]
mod manual {
    macro_rules! pages {
        ($($name:ident $path:literal)*) => {$(
            #[doc = include_str!($path)]
            struct $name;
        )*};
    }
    pages! {
        Readme "../README.md"
        Reference "../docs/reference.md"
        Fallback "../docs/fallback.md"
        Lexers "../docs/lexers.md"
        Automata "../docs/automata.md"
        Expressions "../docs/expressions.md"
        PortingFromLogos "../docs/porting-from-logos.md"
        Search "../docs/search.md"
        Sets "../docs/sets.md"
        LookAround "../docs/look-around.md"
        PortingFromRegex "../docs/porting-from-regex.md"
    }
}
