//! A schema language. Each string starts a second lexer, and each description one that yields single
//! characters.

grammar! {
    skip [r"[ \t\r\n,]+", r"#[^\n]*"]
    rules {
        #[token("record")] Record,
        #[token("choice")] Choice,
        #[token("service")] Service,
        #[token("extends")] Extends,
        #[token("optional")] Optional,
        #[token("true")] True,
        #[token("false")] False,
        #[regex("[A-Za-z_][A-Za-z0-9_]*")] Name,
        #[regex("-?[0-9]+")] Integer,
        #[token("\"", string)] Text,
        #[token("\"\"\"", description)] Description,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
        #[token("(")] OpenParen,
        #[token(")")] CloseParen,
        #[token("[")] OpenBracket,
        #[token("]")] CloseBracket,
        #[token(":")] Colon,
        #[token("=")] Equals,
        #[token("!")] Required,
        #[token("@")] At,
    }
}

mod string {
    grammar! {
        skip []
        rules {
            #[regex(r#"[^"\\\n]+"#)] Plain,
            #[regex(r#"\\["\\nt]|\\u[0-9a-f]{4}"#)] Escape,
            #[token("\"")] Close,
        }
    }
}

mod description {
    grammar! {
        skip []
        rules {
            #[regex(r"[\t\n -\u{10FFFF}]")] Character,
            #[token("\\\"\"\"")] Escape,
            #[token("\"\"\"")] Close,
        }
    }
}

macro_rules! up_to_close {
    ($($name:ident)*) => {$(
        fn $name(lex: &mut Lexer<Token>) -> bool {
            let mut inner = $name::lexer(lex.remainder());
            while let Some(Ok(token)) = inner.next() {
                if let $name::Token::Close = token {
                    lex.bump(inner.span().end);
                    return true;
                }
            }
            false
        }
    )*};
}

up_to_close!(string description);
