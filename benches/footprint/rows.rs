//! What is measured, and the programs that it is measured on.

/// A crate under test.
pub struct Engine {
    pub name: &'static str,
    /// Its line in a manifest. `WORKSPACE` stands for the quoted path of this repository.
    pub dependency: &'static str,
}

pub const BASELINE: Engine = Engine { name: "baseline", dependency: "" };
pub const REGEX_DFA: Engine =
    Engine { name: "regex-dfa", dependency: "regex-dfa-kit = { path = WORKSPACE }" };
const LOGOS: Engine = Engine { name: "logos", dependency: r#"logos = "0.16.2""# };
pub const REGEX: Engine = Engine { name: "regex", dependency: r#"regex = "1.13.2""# };
pub const ENGINES: [Engine; 3] = [REGEX_DFA, LOGOS, REGEX];

/// Prints whether its argument matches.
pub struct Program {
    pub engine: &'static Engine,
    /// The text of `main.rs` for a pattern.
    pub source: fn(&str) -> String,
}

const DFA_MACRO: Program = Program {
    engine: &REGEX_DFA,
    source: |pattern| {
        let item = format!("const PATTERN: regex_dfa::Dfa = regex_dfa::dfa!({pattern:?});");
        program(&item, "PATTERN.matches(&input)")
    },
};
const REGEX_MACRO: Program = Program {
    engine: &REGEX_DFA,
    source: |pattern| {
        let item = format!("const PATTERN: regex_dfa::Regex = regex_dfa::regex!({pattern:?});");
        program(&item, "PATTERN.captures(&input).is_some_and(|groups| groups.get(1).is_some())")
    },
};
const LOGOS_RULE: Program = Program {
    engine: &LOGOS,
    source: |pattern| {
        program(
            &format!("#[derive(logos::Logos)] enum Token {{ #[regex({pattern:?})] Match }}"),
            "let mut lexer = <Token as logos::Logos>::lexer(&input);
             matches!(lexer.next(), Some(Ok(_))) && lexer.remainder().is_empty()",
        )
    },
};
const REGEX_NEW: Program = Program {
    engine: &REGEX,
    source: |pattern| {
        let whole = format!("^(?:{pattern})$");
        program("", &format!("regex::Regex::new({whole:?}).unwrap().is_match(&input)"))
    },
};

const DERIVE_LEXER: Program = Program {
    engine: &REGEX_DFA,
    source: |grammar| lexer_program(include_str!("../lexers/derive.rs"), grammar),
};
const DERIVE_LOGOS: Program = Program {
    engine: &LOGOS,
    source: |grammar| lexer_program(include_str!("../logos/src/derive.rs"), grammar),
};

/// Its argument matches if it is one or more tokens.
fn lexer_program(derive: &str, grammar: &str) -> String {
    program(
        &format!("{derive}\nmod grammar {{\n{grammar}}}"),
        "!input.is_empty() && grammar::lexer(&input).all(|token| token.is_ok())",
    )
}

/// The program that sizes are counted from: the same input and output, and no matcher.
pub fn baseline() -> String {
    program("", "!input.is_empty()")
}

pub fn program(items: &str, test: &str) -> String {
    format!(
        r#"{items}
fn main() {{
    let input = std::env::args().nth(1).unwrap_or_default();
    let matched: bool = {{ {test} }};
    println!("{{matched}}");
}}
"#
    )
}

pub enum Metric {
    /// The size of the stripped release binary, less that of the baseline.
    AddedBytes,
    /// The time of a debug build after an edit.
    Rebuild,
    /// The time of a debug build from nothing, dependencies included.
    CleanBuild(Cache),
}

/// Whether a build fills the incremental cache. Cargo does that for a path dependency, as this
/// library is here, but not for one from git or a registry, as its peers are.
#[derive(Clone, Copy)]
pub enum Cache {
    Incremental,
    None,
}

pub struct Row {
    pub name: &'static str,
    pub metric: Metric,
    /// A regular expression, or the text of a grammar's file.
    pub pattern: &'static str,
    /// An input that the pattern matches. It must not match the empty one.
    pub example: &'static str,
    pub programs: &'static [Program],
}

const fn lexer_rebuild(name: &'static str, grammar: &'static str, example: &'static str) -> Row {
    Row { name, metric: Metric::Rebuild, pattern: grammar, example, programs: &[DERIVE_LEXER, DERIVE_LOGOS] }
}

const EMAIL: &str = r"[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}";

pub const ROWS: &[Row] = &[
    Row {
        name: "size-search",
        metric: Metric::AddedBytes,
        pattern: r"([a-z0-9._%+-]+)@([a-z0-9.-]+\.[a-z]{2,})",
        example: "ann@mail.example",
        programs: &[REGEX_MACRO, REGEX_NEW],
    },
    Row {
        name: "size-email",
        metric: Metric::AddedBytes,
        pattern: EMAIL,
        example: "info@example.org",
        programs: &[DFA_MACRO, LOGOS_RULE, REGEX_NEW],
    },
    Row {
        name: "size-ipv4",
        metric: Metric::AddedBytes,
        pattern: r"((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])",
        example: "192.0.2.255",
        programs: &[DFA_MACRO, LOGOS_RULE, REGEX_NEW],
    },
    Row {
        name: "size-url",
        metric: Metric::AddedBytes,
        pattern: r"https?://[a-z0-9-]+(\.[a-z0-9-]+)+(:[0-9]{1,5})?(/[A-Za-z0-9._~%-]*)*(\?[A-Za-z0-9._~%=&+-]*)?(#[A-Za-z0-9_-]*)?",
        example: "https://example.org/a?b=1",
        programs: &[DFA_MACRO, LOGOS_RULE, REGEX_NEW],
    },
    Row {
        name: "size-base64",
        metric: Metric::AddedBytes,
        pattern: r"([A-Za-z0-9+/]{4})+([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?",
        example: "cmVnZXg=",
        programs: &[DFA_MACRO, LOGOS_RULE, REGEX_NEW],
    },
    // Without logos, which already needs seconds for a fifth as many Unicode classes.
    Row {
        name: "size-50-word-characters",
        metric: Metric::AddedBytes,
        pattern: r"\w{50}",
        example: "0123456789abcdefghijабвгдежзикαβγδεζηθικABCDEFGHI_",
        programs: &[DFA_MACRO, REGEX_NEW],
    },
    Row {
        name: "rebuild-10-letters",
        metric: Metric::Rebuild,
        pattern: r"\pL{1,10}",
        example: "Größe",
        programs: &[DFA_MACRO, LOGOS_RULE],
    },
    lexer_rebuild("rebuild-lexer-json", include_str!("../grammars/json.rs"), "[1.5, null]"),
    lexer_rebuild("rebuild-lexer-rust", include_str!("../grammars/rust.rs"), "fn main() {}"),
    lexer_rebuild("rebuild-lexer-sql", include_str!("../grammars/sql.rs"), "Select * FROM t;"),
    lexer_rebuild("rebuild-lexer-operators", include_str!("../grammars/operators.rs"), "<<= ->"),
    lexer_rebuild("rebuild-lexer-identifiers", include_str!("../grammars/identifiers.rs"), "größe 变量"),
    Row {
        name: "clean-build-email",
        metric: Metric::CleanBuild(Cache::None),
        pattern: EMAIL,
        example: "info@example.org",
        programs: &[DFA_MACRO, LOGOS_RULE],
    },
    Row {
        name: "clean-build-email-incremental",
        metric: Metric::CleanBuild(Cache::Incremental),
        pattern: EMAIL,
        example: "info@example.org",
        programs: &[DFA_MACRO, LOGOS_RULE],
    },
];
