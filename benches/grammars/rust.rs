//! Rust, with callbacks for the two tokens that are not regular.

grammar! {
    skip [r"[ \t\r\n]+", r"//[^\n]*"]
    rules {
        #[token("as")] As,
        #[token("async")] Async,
        #[token("await")] Await,
        #[token("break")] Break,
        #[token("const")] Const,
        #[token("continue")] Continue,
        #[token("crate")] Crate,
        #[token("dyn")] Dyn,
        #[token("else")] Else,
        #[token("enum")] Enum,
        #[token("extern")] Extern,
        #[token("false")] False,
        #[token("fn")] Fn,
        #[token("for")] For,
        #[token("if")] If,
        #[token("impl")] Impl,
        #[token("in")] In,
        #[token("let")] Let,
        #[token("loop")] Loop,
        #[token("match")] Match,
        #[token("mod")] Mod,
        #[token("move")] Move,
        #[token("mut")] Mut,
        #[token("pub")] Pub,
        #[token("ref")] Ref,
        #[token("return")] Return,
        #[token("static")] Static,
        #[token("struct")] Struct,
        #[token("super")] Super,
        #[token("trait")] Trait,
        #[token("true")] True,
        #[token("type")] Type,
        #[token("unsafe")] Unsafe,
        #[token("use")] Use,
        #[token("where")] Where,
        #[token("while")] While,
        #[token("self")] SelfValue,
        #[token("Self")] SelfType,
        #[token("+")] Plus,
        #[token("-")] Minus,
        #[token("*")] Star,
        #[token("/")] Slash,
        #[token("%")] Percent,
        #[token("^")] Caret,
        #[token("!")] Not,
        #[token("&")] And,
        #[token("|")] Or,
        #[token("&&")] AndAnd,
        #[token("||")] OrOr,
        #[token("<<")] Shl,
        #[token(">>")] Shr,
        #[token("+=")] PlusEq,
        #[token("-=")] MinusEq,
        #[token("*=")] StarEq,
        #[token("/=")] SlashEq,
        #[token("%=")] PercentEq,
        #[token("^=")] CaretEq,
        #[token("&=")] AndEq,
        #[token("|=")] OrEq,
        #[token("<<=")] ShlEq,
        #[token(">>=")] ShrEq,
        #[token("=")] Eq,
        #[token("==")] EqEq,
        #[token("!=")] Ne,
        #[token(">")] Gt,
        #[token("<")] Lt,
        #[token(">=")] Ge,
        #[token("<=")] Le,
        #[token(".")] Dot,
        #[token("..")] DotDot,
        #[token("..=")] DotDotEq,
        #[token(",")] Comma,
        #[token(";")] Semicolon,
        #[token(":")] Colon,
        #[token("::")] Path,
        #[token("->")] Arrow,
        #[token("=>")] FatArrow,
        #[token("?")] Question,
        #[token("(")] OpenParen,
        #[token(")")] CloseParen,
        #[token("[")] OpenBracket,
        #[token("]")] CloseBracket,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
        #[token("...")] Ellipsis,
        #[token("@")] At,
        #[token("#")] Pound,
        #[token("$")] Dollar,
        #[token("~")] Tilde,
        #[regex(r"(r#)?[\p{XID_Start}_]\p{XID_Continue}*")] Name,
        #[regex(r"'[\p{XID_Start}_]\p{XID_Continue}*")] Lifetime,
        #[regex("[0-9][0-9A-Za-z_]*")] Integer,
        #[regex(r"[0-9][0-9_]*\.[0-9][0-9_]*([eE][+-]?[0-9_]+)?(f32|f64)?")] Float,
        #[regex(r"b?'([^'\\\n]|\\[^\n][0-9A-Fa-f{}]*)'")] Character,
        #[regex(r#"[bc]?"([^"\\]|\\(?s:.))*""#)] String,
        #[regex(r#"[bc]?r#*""#, raw_string)] RawString,
        #[token("/*", block_comment)] BlockComment,
    }
}

fn raw_string(lex: &mut Lexer<Token>) -> bool {
    let hashes = lex.slice().trim_matches(|c| c != '#');
    let rest = lex.remainder();
    let mut ends = rest.match_indices('"').map(|(quote, _)| quote + 1);
    let Some(end) = ends.find(|&end| rest[end..].starts_with(hashes)) else { return false };
    lex.bump(end + hashes.len());
    true
}

fn block_comment(lex: &mut Lexer<Token>) -> bool {
    let rest = lex.remainder().as_bytes();
    let (mut depth, mut length) = (1_usize, 0);
    while depth > 0 {
        (depth, length) = match rest[length..] {
            [] => return false,
            [b'/', b'*', ..] => (depth + 1, length + 2),
            [b'*', b'/', ..] => (depth - 1, length + 2),
            _ => (depth, length + 1),
        };
    }
    lex.bump(length);
    true
}
