//! A configuration language whose parser keeps everything: blanks are tokens, keys overlap with
//! numbers and dates, and callbacks find the ends of strings.

grammar! {
    skip []
    rules {
        #[regex(r"[ \t]+")] Blank,
        #[regex(r"\r?\n")] LineEnd,
        #[regex(r"#[ -~\t]*")] Comment,
        #[regex("[A-Za-z0-9_-]+", priority = 3)] Key,
        #[regex("[A-Za-z0-9_*-]+", priority = 2)] Wildcard,
        #[regex("[+-]?[0-9][0-9_]*", priority = 5)] Integer,
        #[regex(r"[+-]?[0-9][0-9_]*\.[0-9]+([eE][+-]?[0-9]+)?")] Float,
        #[regex(r"\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ?)?", priority = 9)] Date,
        #[regex("yes|no", priority = 4)] Switch,
        #[token("\"", quoted)] Text,
        #[token("=")] Equals,
        #[token(".")] Dot,
        #[token(",")] Comma,
        #[token("[")] OpenBracket,
        #[token("]")] CloseBracket,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
    }
}

#[allow(clippy::let_unit_value, reason = "`bump` has a result for one derive only")]
fn quoted(lex: &mut Lexer<Token>) -> bool {
    let mut is_escaped = false;
    let end = lex.remainder().bytes().position(|byte| {
        let closes = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    });
    end.inspect(|end| _ = lex.bump(end + 1)).is_some()
}
