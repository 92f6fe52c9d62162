//! Wrappers that tell the procedural macros this crate's path, whatever the user has named it.

/// Compiles a pattern to a [`Dfa`](crate::Dfa), which tests whole inputs.
///
/// The pattern is a string literal, `concat!` or `include_str!`, in the syntax of the regex crate with
/// look-around. Options follow it:
///
/// | Option | Meaning |
/// |---|---|
/// | `style = auto` | the default: a planner picks the fastest code for the automaton |
/// | `style = match`, `style = table` | a plain state machine that a person can read |
/// | `bytes` | may match invalid UTF-8; Unicode is off unless turned on with `(?u)` |
/// | `syntax = pcre` | PCRE2's syntax, with ASCII `\d`, `\w`, `\s` and `\b` |
/// | `syntax = textbook` | the notation in which `+` is union, as in `(0+1)*011` |
/// | `alphabet = "01"` | the symbols of a textbook pattern, if not just those it uses |
/// | `subpattern digit = "[0-9]"` | a piece that patterns use as `(?&digit)` |
/// | `fallback` | if the DFA is over a limit, simulate positions instead of refusing |
/// | `max_states = 10_000` | the most states of the minimal DFA |
/// | `max_work = 50_000_000` | the most steps of work to build it |
///
/// ```
/// use regex_dfa::{Dfa, dfa};
///
/// const COLOUR: Dfa = dfa!("#[0-9a-f]{6}");
/// assert!(COLOUR.matches("#00ff7f"));
/// assert!(!COLOUR.matches("#00ff7f "));
///
/// assert!(dfa!(r"\xFF+", bytes).matches_bytes(&[0xFF, 0xFF]));
/// ```
///
/// Literals combine with `!` (complement), `-` (difference), `&` (intersection), `|` (union) and
/// parentheses, which bind in that order as in Rust. The result is one minimal DFA.
///
/// ```
/// let password = regex_dfa::dfa!(".{8,}" & ".*[0-9].*" & !".*password.*");
/// assert!(password.matches("correct horse 1"));
/// assert!(!password.matches("my password 1"));
/// ```
#[macro_export]
macro_rules! dfa {
    ($($arguments:tt)*) => {
        $crate::__private::dfa!($crate; $($arguments)*)
    };
}

/// A `match` on patterns. It tests the whole input against all arms at once, and the first that matches wins.
///
/// In an arm's body, each named group is a variable: a `&str`, or an `Option<&str>` if the group may be absent.
///
/// ```
/// fn route(path: &str) -> String {
///     regex_dfa::dfa_match!(path {
///         "/" => "home".to_owned(),
///         "/users/(?<id>[0-9]+)(?<rest>/.*)?" => format!("user {id}, page {}", rest.unwrap_or("/")),
///         _ => "not found".to_owned(),
///     })
/// }
///
/// assert_eq!(route("/users/42/posts"), "user 42, page /posts");
/// assert_eq!(route("/users/me"), "not found");
/// ```
///
/// The input is borrowed, and may be a `String` or anything else that dereferences to `str`. The bodies are
/// those of a `match`, so `return`, `?`, `break` and `.await` work in them. An arm has one pattern and no guard.
///
/// An arm that can never win is a compile error, which quotes an input that an earlier arm takes. So is the lack
/// of `_` when the arms miss some input; the error quotes a shortest one.
///
/// The options `bytes`, `syntax`, `alphabet`, `subpattern`, `max_states` and `max_work` of [`dfa!`] follow the
/// arms. With `bytes`, the input and the groups are `&[u8]`.
///
/// ```
/// let length = regex_dfa::dfa_match!(b"\xFF123" {
///     r"\xFF(?<digits>(?&digit)+)" => digits.len(),
///     _ => 0,
/// }, bytes, subpattern digit = "[0-9]");
/// assert_eq!(length, 3);
/// ```
#[macro_export]
macro_rules! dfa_match {
    ($($arguments:tt)*) => {
        $crate::__private::dfa_match!($crate; $($arguments)*)
    };
}

/// Compiles a pattern to a [`Regex`](crate::Regex), which searches as the regex crate does.
///
/// It picks one strategy for the pattern, and the program links only that. Most small patterns need no
/// working memory. The others get about 1 MiB of zeroed statics, or on a small device a cache on the stack;
/// the build warns if that takes over 4 KB.
///
/// `fallback = false` insists on an anchored DFA within `max_states` and `max_work`.
/// It also takes `subpattern`, `syntax = pcre` and `line_terminator = b'\0'`. With `bytes` it gives a
/// [`bytes::Regex`](crate::bytes::Regex), and Unicode is off unless `(?u)` turns it on.
///
/// ```
/// use regex_dfa::{Regex, regex};
///
/// const DATE: Regex = regex!(r"(?<year>\d{4})-(?<month>\d{2})");
///
/// let date = DATE.captures("due 2026-12, at the latest").unwrap();
/// assert_eq!((&date["year"], &date[2]), ("2026", "12"));
/// ```
#[macro_export]
macro_rules! regex {
    ($($arguments:tt)*) => {
        $crate::__private::regex!($crate; $($arguments)*)
    };
}

/// Compiles patterns to a [`RegexSet`](crate::RegexSet), which searches for all of them together.
///
/// The options of [`regex!`] follow a `;`, and hold for every pattern.
///
/// ```
/// use regex_dfa::{RegexSet, regex_set};
///
/// static ROUTES: RegexSet = regex_set!["^/users/(?<id>(?&number))$", r"\.png$"; subpattern number = "[0-9]+"];
///
/// let route = ROUTES.first_matching("/users/42").unwrap();
/// assert_eq!(&ROUTES.regex(route).captures("/users/42").unwrap()["id"], "42");
/// ```
#[macro_export]
macro_rules! regex_set {
    ($($arguments:tt)*) => {
        $crate::__private::regex_set!($crate; $($arguments)*)
    };
}

/// Takes the arguments of [`dfa!`] and gives an [`Expansion`](crate::Expansion): the code that
/// `dfa!` generates for them, and the planner's choice.
///
/// ```
/// let expansion = regex_dfa::inspect_dfa!("[0-9]{4}-[0-9]{2}");
/// assert_eq!(expansion.plan(), "fixed run");
/// println!("{}", expansion.code());
/// ```
#[macro_export]
macro_rules! inspect_dfa {
    ($($arguments:tt)*) => {
        $crate::__private::inspect_dfa!($crate; $($arguments)*)
    };
}

/// Checks at compile time that two patterns match the same inputs.
///
/// It takes the patterns, operators and options of [`dfa!`], and can stand wherever an item can. A
/// failure shows a shortest counterexample.
///
/// ```
/// regex_dfa::assert_equivalent!("(ab)*a", "a(ba)*");
/// ```
#[macro_export]
macro_rules! assert_equivalent {
    ($($arguments:tt)*) => {
        $crate::__private::assert_languages!(equivalent; $($arguments)*);
    };
}

/// Checks at compile time that the second pattern matches every input that the first does.
///
/// It takes the patterns, operators and options of [`dfa!`], and can stand wherever an item can. A
/// failure shows a shortest counterexample.
///
/// ```
/// regex_dfa::assert_subset!("[0-9]+", "[0-9a-f]+");
/// ```
#[macro_export]
macro_rules! assert_subset {
    ($($arguments:tt)*) => {
        $crate::__private::assert_languages!(subset; $($arguments)*);
    };
}

/// Checks at compile time that no input matches both patterns.
///
/// It takes the patterns, operators and options of [`dfa!`], and can stand wherever an item can. A
/// failure shows a shortest counterexample.
///
/// ```
/// regex_dfa::assert_disjoint!("/users/[0-9]+", "/users/(new|me)");
/// ```
#[macro_export]
macro_rules! assert_disjoint {
    ($($arguments:tt)*) => {
        $crate::__private::assert_languages!(disjoint; $($arguments)*);
    };
}
