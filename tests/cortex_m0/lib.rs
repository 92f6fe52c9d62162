//! Uses without `std` or an allocator. Each feature adds one.

#![no_std]

#[allow(unused_imports, reason = "the empty program has no use for it")]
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

#[allow(unused_macros, reason = "only searches use it")]
macro_rules! finds {
    ($pattern:literal, $text:literal, $span:expr) => {
        regex_dfa::regex!($pattern).find(black_box($text)).map(|found| found.range()) == Some($span)
    };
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
    #[cfg(feature = "parse")]
    {
        #[derive(regex_dfa::Parse, PartialEq)]
        #[pattern("(?<name>[A-Z]+)=(?<value>[0-9]+)(?:,(?<bits>[5-8]))?")]
        struct Setting<'a> {
            name: &'a str,
            value: u32,
            bits: Option<u8>,
        }
        let setting = regex_dfa::dfa_match!(black_box("AT+BAUD=9600,8") {
            "AT" => None,
            r"AT\+(?<command>.+)" => Setting::parse(command).ok(),
            _ => None,
        });
        let fault = Setting::parse(black_box("BAUD=96x")).err().map(|error| error.offset());
        if setting != Some(Setting { name: "BAUD", value: 9600, bits: Some(8) }) || fault != Some(7) {
            return false;
        }
    }
    #[cfg(feature = "search")]
    {
        // Too many states for a static DFA.
        let groups = regex_dfa::regex!("([ab]*)a[ab]{14}c").captures(black_box("x bbabbbbbbbbbbbbbbc"));
        if groups.and_then(|groups| groups.get(1)).map(|group| group.range()) != Some(2..4) {
            return false;
        }
    }
    #[cfg(feature = "groups")]
    {
        let sentence = black_box("$GPGGA,123519,4807.038,N,01131.000,E");
        let groups = regex_dfa::regex!(r"^\$GPGGA,([0-9]{6}),([0-9.]+),([NS])").captures(sentence);
        if groups.and_then(|groups| groups.get(2)).map(|group| group.range()) != Some(14..22) {
            return false;
        }
    }
    #[cfg(feature = "tagged")]
    {
        // No group is at a fixed offset, and the optimiser cannot see which code the searcher names.
        let searcher = black_box(regex_dfa::regex!("([a-z]+)=([^;]+);([0-9]+)"));
        let groups = searcher.captures(black_box("AT name=Zoë;96 "));
        if groups.and_then(|groups| groups.get(2)).map(|group| group.range()) != Some(8..12) {
            return false;
        }
    }
    #[cfg(feature = "counted")]
    if !finds!("DATA:[0-9A-F]{2,1024}$", "+DATA:00FF", 1..10) {
        return false;
    }
    #[cfg(feature = "digits")]
    if !finds!("[0-9]+", "room 101.", 5..8) {
        return false;
    }
    #[cfg(feature = "setting")]
    if !finds!("[a-z]+=[0-9]+", "AT baud=9600;", 3..12) {
        return false;
    }
    #[cfg(feature = "lazy")]
    if !finds!("[ab]*a[ab]{20}[cd]", "abc bbabaabbbabbaaababaabbbabbaaabbbabd", 4..39) {
        return false;
    }
    true
}
