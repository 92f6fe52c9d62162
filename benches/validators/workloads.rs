//! The patterns, each with its inputs and its peers.

use regex_dfa::{Dfa, dfa};
use regex_dfa_bench_peers::{self as peers, Peer, count_matches};

use crate::inputs::Source::{self, Long, Short, Stream};
use crate::samples;

pub struct Workload {
    pub name: &'static str,
    pub pattern: &'static str,
    pub source: Source,
    pub peers: &'static [Peer],
    pub states: fn() -> usize,
    /// The timed loop, which calls the `const` directly, as a user's code would.
    pub count: fn(&[&str]) -> usize,
}

macro_rules! workload {
    ($name:literal, $source:expr, $peers:expr, $pattern:literal) => {{
        const DFA: Dfa = dfa!($pattern);
        Workload {
            name: $name,
            pattern: $pattern,
            source: $source,
            peers: $peers,
            states: || DFA.state_count(),
            count: |inputs| count_matches(inputs, |input| DFA.matches(input)),
        }
    }};
}

pub static WORKLOADS: &[Workload] = &[
    workload!(
        "ipv4",
        Short(samples::ipv4),
        peers::IPV4,
        r"((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])"
    ),
    workload!(
        "uuid",
        Short(samples::uuid),
        peers::UUID,
        r"[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}"
    ),
    workload!("email", Short(samples::email), peers::EMAIL, r"[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}"),
    workload!(
        "timestamp",
        Short(samples::timestamp),
        peers::TIMESTAMP,
        r"[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])T([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]Z"
    ),
    workload!("identifier", Short(samples::identifier), peers::IDENTIFIER, r"[A-Za-z_][A-Za-z0-9_]*"),
    workload!("abb", Long(samples::ending_in_abb), peers::ABB, r"(a|b)*abb"),
    workload!(
        "base64",
        Long(samples::base64),
        peers::BASE64,
        r"([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?"
    ),
    workload!("hex", Long(samples::hex), peers::HEX, r"[0-9a-f]+"),
    workload!(
        "keywords",
        Stream(samples::keyword_or_name),
        peers::KEYWORDS,
        r"(as|async|await|break|const|continue|crate|dyn|else|enum|extern|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|static|struct|super|trait|true|type|unsafe|use|where|while)"
    ),
    workload!(
        "semver",
        Short(samples::semver),
        peers::SEMVER,
        r"(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)(-(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)(\.(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*))*)?(\+[0-9a-zA-Z-]+(\.[0-9a-zA-Z-]+)*)?"
    ),
    workload!(
        "url",
        Short(samples::url),
        peers::URL,
        r"https?://[a-z0-9-]+(\.[a-z0-9-]+)+(:[0-9]{1,5})?(/[A-Za-z0-9._~%-]*)*(\?[A-Za-z0-9._~%=&+-]*)?(#[A-Za-z0-9_-]*)?"
    ),
    workload!(
        "json-string",
        Short(samples::json_string),
        peers::JSON_STRING,
        r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#
    ),
    workload!(
        "unicode-identifier",
        Short(samples::unicode_identifier),
        peers::UNICODE_IDENTIFIER,
        r"[\p{XID_Start}_]\p{XID_Continue}*"
    ),
    workload!(
        "cyrillic",
        Long(samples::cyrillic_text),
        peers::CYRILLIC,
        r"([А-ЯЁ][а-яё]*(,? [а-яё]+)*[.!?] ?)+"
    ),
    // A large automaton on short inputs.
    workload!(
        "log-line",
        Short(samples::log_line),
        peers::LOG_LINE,
        r#"[0-9]{1,3}(\.[0-9]{1,3}){3} - [a-z-]{1,32} \[[0-3][0-9]/[A-Z][a-z]{2}/[0-9]{4}(:[0-9]{2}){3} [+-][0-9]{4}\] "(GET|HEAD|POST|PUT|DELETE) /[!#-~]{0,127} HTTP/1\.[01]" [1-5][0-9]{2} [0-9]{1,10}"#
    ),
    // A large automaton on long inputs, which visit all its 512 states.
    workload!("ninth-from-end", Long(samples::a_ninth_from_end), peers::NINTH_FROM_END, r"(a|b)*a(a|b){8}"),
    // JSON numbers, sought among fields of all kinds.
    workload!(
        "mostly-invalid",
        Stream(samples::any_field),
        peers::MOSTLY_INVALID,
        r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?"
    ),
    workload!(
        "json-number",
        Stream(samples::json_number),
        peers::MOSTLY_INVALID,
        r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?"
    ),
    workload!(
        "http-method",
        Stream(samples::http_method),
        peers::HTTP_METHOD,
        r"(GET|HEAD|POST|PUT|DELETE|PATCH|OPTIONS)"
    ),
    workload!("greek-words", Short(samples::greek_words), peers::GREEK_WORDS, r"\p{Greek}+( \p{Greek}+)*"),
];
