//! An assembler's tokens, which carry values.

grammar! {
    skip [r"[ \t\n]+", r";[^\n]*"]
    rules {
        #[regex(r"[a-z_.][a-z0-9_.]*", |lex| lex.slice().len() as u64)] Word(u64),
        #[regex("r[0-9]{1,2}", |lex| lex.slice()[1..].parse().ok(), priority = 5)] Register(u64),
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())] Decimal(u64),
        #[regex("0x[0-9a-f]+", |lex| u64::from_str_radix(&lex.slice()[2..], 16).ok())] Hexadecimal(u64),
        #[token(",")] Comma,
        #[token(":")] Colon,
        #[token("+")] Plus,
        #[token("[")] OpenBracket,
        #[token("]")] CloseBracket,
    }
}

pub fn number(token: Token) -> usize {
    let (kind, value) = match token {
        Token::Word(value) => (0, value),
        Token::Register(value) => (1, value),
        Token::Decimal(value) => (2, value),
        Token::Hexadecimal(value) => (3, value),
        Token::Comma => (4, 0),
        Token::Colon => (5, 0),
        Token::Plus => (6, 0),
        Token::OpenBracket => (7, 0),
        Token::CloseBracket => (8, 0),
    };
    kind + 16 * value as usize
}
