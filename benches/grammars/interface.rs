//! An interface language. Its names have dashes and paths, so many of its states do not accept.

grammar! {
    skip [r"[ \t\r\n]+", r"//[^\n]*"]
    rules {
        #[token("module")] Module,
        #[token("import")] Import,
        #[token("export")] Export,
        #[token("function")] Function,
        #[token("type")] Type,
        #[token("list")] List,
        #[token("string")] Text,
        #[token("u32")] U32,
        #[regex("[a-z][a-z0-9]*(-[a-z][a-z0-9]*)*")] Name,
        #[regex("[a-z][a-z0-9]*(-[a-z][a-z0-9]*)*(:[a-z][a-z0-9]*(-[a-z][a-z0-9]*)*)+(@[0-9]+(\\.[0-9]+)*)?")] Path,
        #[token("->")] Arrow,
        #[token(":")] Colon,
        #[token(";")] Semicolon,
        #[token(",")] Comma,
        #[token("=")] Equals,
        #[token("<")] Less,
        #[token(">")] Greater,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
        #[token("(")] OpenParen,
        #[token(")")] CloseParen,
    }
}
