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
//! | `alloc` | `Regex::replace` and its siblings, `CaptureLocations`, `escape`; `Vec` fields for repeated groups; validated types that own their text; search caches that can use the heap |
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

/// Derives a parser that splits text by a pattern, and converts each group to its field.
///
/// ```
/// #[derive(regex_dfa::Parse, Debug, PartialEq)]
/// #[pattern(r"(?<host>[a-z.]+)(?::(?<port>[0-9]+))?")]
/// struct Address<'a> {
///     host: &'a str,
///     port: Option<u16>,
/// }
///
/// assert_eq!(Address::parse("docs.rs:443"), Ok(Address { host: "docs.rs", port: Some(443) }));
/// assert_eq!(Address::find_iter("a:1, b").flatten().map(|found| found.host).collect::<Vec<_>>(), ["a", "b"]);
///
/// let error = Address::parse("docs.rs:99999").unwrap_err();
/// assert_eq!((error.field(), error.offset()), (Some("port"), 8));
/// ```
///
/// | The type gets | Meaning |
/// |---|---|
/// | `parse(input)` | the value for the whole input, or a [`ParseError`] |
/// | `find_iter(input)` | an iterator with one such result for each match of a search |
/// | `FromStr` | the same as `parse`, if the type has no lifetime parameter |
///
/// # Patterns
///
/// `#[pattern(...)]` takes a pattern, and then `bytes`, `syntax`, `alphabet`, `subpattern`, `max_states` and
/// `max_work` as [`dfa!`] does. `crate = path` names this library, if not `::regex_dfa`. With `bytes` the
/// input is `&[u8]`. The groups are those that the regex crate gives.
///
/// In an enum, each variant has a pattern, and options for all of them go on the enum. A struct or a variant may
/// have several patterns. The first that matches wins, even if a conversion then fails. One that can never
/// win is a compile error.
///
/// ```
/// #[derive(regex_dfa::Parse, Debug, PartialEq)]
/// #[pattern(subpattern number = "-?[0-9]+")]
/// enum Command {
///     #[pattern("noop")]
///     Noop,
///     #[pattern("move ((?&number)),((?&number))")]
///     Move(i32, i32),
///     #[pattern("fill #(?<rgb>[0-9a-f]{6})")]
///     Fill {
///         #[pattern(with = |digits| u32::from_str_radix(digits, 16))]
///         rgb: u32,
///     },
/// }
///
/// assert_eq!("move 3,-4".parse(), Ok(Command::Move(3, -4)));
/// assert_eq!("fill #00ff7f".parse(), Ok(Command::Fill { rgb: 0x00ff7f }));
/// ```
///
/// # Fields
///
/// A named field takes the group of its name, and each named group needs a field. Unnamed fields take all
/// groups, in order.
///
/// | Field | Value |
/// |---|---|
/// | `&str`, `&[u8]` | the group's text; of a repeated group, its last round |
/// | a `FromStr` type | that text, parsed |
/// | a type with a lifetime and `From` the text, such as `Cow<'a, str>` | that text, converted |
/// | `Option<T>` | `None` if the group is absent; a group that may be absent needs this or a `Vec` |
/// | `Vec<T>` | a `T` for every round of the group; needs the feature `alloc` |
/// | with `#[pattern(with = f)]` | what `f` makes of the text; it returns a `Result` or an `Option` |
///
/// In an `Option` or a `Vec`, `f` makes the item. But if the group is in every match exactly once, `f` makes the
/// whole `Vec`, and with `bytes` a plain `Vec<u8>` is a copy of the text. `Option` and `Vec` are recognised by
/// name, so an alias hides them. With `bytes`, `&str` and `FromStr` fields refuse invalid UTF-8.
pub use regex_dfa_macro::Parse;
pub use regex_dfa_runtime::parse::ParseError;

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
        Groups "../docs/groups.md"
        Lexers "../docs/lexers.md"
        Automata "../docs/automata.md"
        Expressions "../docs/expressions.md"
        PortingFromLogos "../docs/porting-from-logos.md"
        Search "../docs/search.md"
        Sets "../docs/sets.md"
        LookAround "../docs/look-around.md"
        PortingFromPcre "../docs/porting-from-pcre.md"
        PortingFromRegex "../docs/porting-from-regex.md"
    }
}
