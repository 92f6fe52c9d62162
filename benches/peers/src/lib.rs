//! The validator workloads, compiled by proc-macro-regex and by ere.
//!
//! Each list holds every form of the two macros that takes the pattern and builds in reasonable
//! time. ere's engines are named here because its own choice takes minutes on the UUID pattern.

#![allow(clippy::question_mark, reason = "the code that ere generates trips it")]

pub const PROC_MACRO_REGEX: &str = "proc-macro-regex";
pub const ERE: &str = "ere";

/// A pattern that another crate has compiled.
pub struct Peer {
    pub name: &'static str,
    /// [`count_matches`], with the matcher in the same crate, where it can be inlined.
    pub count: fn(&[&str]) -> usize,
}

/// The loop that is timed, compiled anew for each engine.
#[inline]
pub fn count_matches(inputs: &[&str], matches: impl Fn(&str) -> bool) -> usize {
    inputs.iter().filter(|input| matches(input)).count()
}

macro_rules! peer {
    (chars $pattern:tt) => {
        peer!(@proc_macro_regex $pattern, std::convert::identity)
    };
    (bytes $pattern:tt) => {
        peer!(@proc_macro_regex $pattern, str::as_bytes)
    };
    (one_pass $pattern:tt) => {
        peer!(@ere compile_regex_u8onepass $pattern)
    };
    (dfa $pattern:tt) => {
        peer!(@ere compile_regex_dfa_u8 $pattern)
    };
    (@proc_macro_regex $pattern:tt, $convert:path) => {{
        proc_macro_regex::regex!(matches $pattern);
        Peer {
            name: PROC_MACRO_REGEX,
            count: |inputs| count_matches(inputs, |input| matches($convert(input))),
        }
    }};
    (@ere $compile:ident $pattern:tt) => {
        Peer {
            name: ERE,
            count: |inputs| {
                count_matches(inputs, |input| const { ere::$compile!($pattern) }.test(input))
            },
        }
    };
}

/// A list of peers. `chars` and `bytes` are forms of proc-macro-regex, `one_pass` and `dfa` of ere.
macro_rules! peers {
    ($name:ident: $($($form:ident),+ => $pattern:tt;)+) => {
        pub static $name: &[Peer] = &[$($(peer!($form $pattern),)+)+];
    };
}

peers! { IPV4:
    chars, dfa => r"^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])$";
    bytes => br"^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])$";
}

peers! { UUID:
    chars, one_pass, dfa => r"^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$";
    bytes => br"^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$";
}

peers! { EMAIL:
    chars, dfa => r"^[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}$";
    bytes => br"^[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}$";
}

peers! { TIMESTAMP:
    chars, one_pass, dfa => r"^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])T([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]Z$";
    bytes => br"^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])T([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]Z$";
}

peers! { IDENTIFIER:
    chars, one_pass, dfa => r"^[A-Za-z_][A-Za-z0-9_]*$";
    bytes => br"^[A-Za-z_][A-Za-z0-9_]*$";
}

peers! { ABB:
    chars, dfa => r"^(a|b)*abb$";
    bytes => br"^(a|b)*abb$";
}

peers! { BASE64:
    chars, dfa => r"^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$";
    bytes => br"^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$";
}

peers! { HEX:
    chars, one_pass, dfa => r"^[0-9a-f]+$";
    bytes => br"^[0-9a-f]+$";
}

peers! { KEYWORDS:
    chars, dfa => r"^(as|async|await|break|const|continue|crate|dyn|else|enum|extern|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|static|struct|super|trait|true|type|unsafe|use|where|while)$";
    bytes => br"^(as|async|await|break|const|continue|crate|dyn|else|enum|extern|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|static|struct|super|trait|true|type|unsafe|use|where|while)$";
}

peers! { SEMVER:
    chars, dfa => r"^(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)(-(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)(\.(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*))*)?(\+[0-9a-zA-Z-]+(\.[0-9a-zA-Z-]+)*)?$";
    bytes => br"^(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)(-(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)(\.(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*))*)?(\+[0-9a-zA-Z-]+(\.[0-9a-zA-Z-]+)*)?$";
}

peers! { URL:
    chars, one_pass, dfa => r"^https?://[a-z0-9-]+(\.[a-z0-9-]+)+(:[0-9]{1,5})?(/[A-Za-z0-9._~%-]*)*(\?[A-Za-z0-9._~%=&+-]*)?(#[A-Za-z0-9_-]*)?$";
    bytes => br"^https?://[a-z0-9-]+(\.[a-z0-9-]+)+(:[0-9]{1,5})?(/[A-Za-z0-9._~%-]*)*(\?[A-Za-z0-9._~%=&+-]*)?(#[A-Za-z0-9_-]*)?$";
}

peers! { JSON_STRING:
    dfa => "^\"([^\"\\\\\x00-\x1F]|\\\\[\"\\\\/bfnrt]|\\\\u[0-9a-fA-F]{4})*\"$";
    bytes => br#"^"([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"$"#;
}

peers! { UNICODE_IDENTIFIER:
    chars => r"^[\p{XID_Start}_]\p{XID_Continue}*$";
}

peers! { CYRILLIC:
    chars, one_pass, dfa => r"^([А-ЯЁ][а-яё]*(,? [а-яё]+)*[.!?] ?)+$";
}

peers! { LOG_LINE:
    chars, dfa => r#"^[0-9]{1,3}(\.[0-9]{1,3}){3} - [a-z-]{1,32} \[[0-3][0-9]/[A-Z][a-z]{2}/[0-9]{4}(:[0-9]{2}){3} [+-][0-9]{4}\] "(GET|HEAD|POST|PUT|DELETE) /[!#-~]{0,127} HTTP/1\.[01]" [1-5][0-9]{2} [0-9]{1,10}$"#;
    bytes => br#"^[0-9]{1,3}(\.[0-9]{1,3}){3} - [a-z-]{1,32} \[[0-3][0-9]/[A-Z][a-z]{2}/[0-9]{4}(:[0-9]{2}){3} [+-][0-9]{4}\] "(GET|HEAD|POST|PUT|DELETE) /[!#-~]{0,127} HTTP/1\.[01]" [1-5][0-9]{2} [0-9]{1,10}$"#;
}

peers! { NINTH_FROM_END:
    chars => r"^(a|b)*a(a|b){8}$";
    bytes => br"^(a|b)*a(a|b){8}$";
}

peers! { MOSTLY_INVALID:
    chars, one_pass, dfa => r"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?$";
    bytes => br"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?$";
}

peers! { HTTP_METHOD:
    chars, dfa => r"^(GET|HEAD|POST|PUT|DELETE|PATCH|OPTIONS)$";
    bytes => br"^(GET|HEAD|POST|PUT|DELETE|PATCH|OPTIONS)$";
}

peers! { GREEK_WORDS:
    chars => r"^\p{Greek}+( \p{Greek}+)*$";
}
