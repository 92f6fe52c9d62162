//! The tokens of Rust. Callbacks read what no regular expression can: nesting and counted `#`.

use regex_dfa::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip = r"\p{Pattern_White_Space}+")]
#[lexer(subpattern name = r"[\p{XID_Start}_]\p{XID_Continue}*")]
#[lexer(subpattern digits = "[0-9][0-9_]*")]
#[lexer(subpattern exponent = "[eE][+-]?_*(?&digits)")]
#[lexer(subpattern escape = r#"\\([nrt0\\'"]|x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]+\})"#)]
pub enum Token {
    /// Every keyword is a name too; the narrower rule wins.
    #[regex("as|async|await|break|const|continue|crate|dyn|else|enum|extern|false|fn|for|if|impl|in|let")]
    #[regex("loop|match|mod|move|mut|pub|ref|return|[sS]elf|static|struct|super|trait|true|type|unsafe")]
    #[regex("use|where|while")]
    Keyword,
    #[regex("(r#)?(?&name)")]
    Name,
    #[regex("'(r#)?(?&name)")]
    Lifetime,
    #[regex("((?&digits)|0b[01_]+|0o[0-7_]+|0x[0-9a-fA-F_]+)([iu](8|16|32|64|128|size))?")]
    #[regex("(?&digits)", trailing_dot, priority = 1)]
    Integer,
    #[regex(r"(?&digits)(\.(?&digits)(?&exponent)?|(?&exponent))(f32|f64)?")]
    #[regex("(?&digits)(f32|f64)")]
    Float,
    #[regex(r"b?'([^'\\\n]|(?&escape))'")]
    Character,
    #[regex(r#"[bc]?"([^"\\]|\\(?s:.))*""#)]
    String,
    #[regex(r#"[bc]?r#*""#, raw_string)]
    RawString,
    #[regex(r"//[^\r\n]*")]
    LineComment,
    #[token("/*", block_comment)]
    BlockComment,
    #[regex(r"([-+*/%^!&|=<>]|<<|>>)=?|&&|\|\||\.{1,3}|\.\.=|::?|->|=>|[@,;#$?~]")]
    Punctuation,
    #[regex(r"[(\[{]")]
    Open,
    #[regex(r"[)\]}]")]
    Close,
}

/// `1.` is a float, but not in `1..2` or `1.max(2)`.
fn trailing_dot(lex: &mut Lexer<Token>) -> Token {
    let continues = |next: char| next == '.' || next == '_' || next.is_alphabetic();
    let is_float = {
        let mut ahead = lex.ahead();
        ahead.next() == Some('.') && !ahead.next().is_some_and(continues)
    };
    if is_float && lex.bump(1) { Token::Float } else { Token::Integer }
}

fn raw_string(lex: &mut Lexer<Token>) -> bool {
    let wanted = lex.slice().matches('#').count();
    // The number of `#` since a quote, while nothing else has come between.
    let mut hashes = None;
    extend_until(lex, |character| {
        hashes = match character {
            '"' => Some(0),
            '#' => hashes.map(|count| count + 1),
            _ => None,
        };
        hashes == Some(wanted)
    })
}

fn block_comment(lex: &mut Lexer<Token>) -> bool {
    let (mut depth, mut previous) = (1_usize, None);
    extend_until(lex, |character| {
        match (previous.take(), character) {
            (Some('/'), '*') => depth += 1,
            (Some('*'), '/') => depth -= 1,
            _ => previous = Some(character),
        }
        depth == 0
    })
}

/// Extends the token through the character that `is_last` accepts, and says whether there was one.
///
/// If there is none the error takes the rest of the input, which is then not read again and again.
fn extend_until(lex: &mut Lexer<Token>, mut is_last: impl FnMut(char) -> bool) -> bool {
    let mut length = 0;
    let closed = lex.ahead().any(|character| {
        length += character.len_utf8();
        is_last(character)
    });
    lex.bump(length) && closed
}
