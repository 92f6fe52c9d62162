//! Uses without `std` or an allocator. Each feature adds one product.

#![no_std]

#[cfg(any(feature = "validator", feature = "lexer", feature = "search"))]
use core::hint::black_box;

#[cfg(feature = "lexer")]
#[derive(regex_dfa::Lexer, Clone, Copy, PartialEq)]
#[lexer(skip r"[ \t\r\n]+")]
enum Json {
    #[regex(r"[\[\]{}:,]")]
    Mark,
    #[regex("true|false|null")]
    Word,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    Text,
}

#[inline(never)]
pub fn answers_are_right() -> bool {
    #[cfg(feature = "validator")]
    {
        const EMAIL: regex_dfa::Dfa = regex_dfa::dfa!(r"[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}");
        if !black_box([("a.b@example.org", true), ("a@b", false)])
            .iter()
            .all(|&(text, is)| EMAIL.matches(text) == is)
        {
            return false;
        }
    }
    #[cfg(feature = "lexer")]
    {
        use Json::{Mark, Number, Text, Word};
        let tokens = Json::lexer(black_box(r#"["é\n", -1.5e3, null]"#)).map(Result::ok);
        if !tokens.eq([Mark, Text, Mark, Number, Mark, Word, Mark].map(Some)) {
            return false;
        }
    }
    #[cfg(feature = "search")]
    {
        // Too many states for a static DFA, so they are built on the stack.
        let groups = regex_dfa::regex!("([ab]*)a[ab]{14}c").captures(black_box("x bbabbbbbbbbbbbbbbc"));
        if groups.and_then(|groups| groups.get(1)).map(|group| group.range()) != Some(2..4) {
            return false;
        }
    }
    true
}
