use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(bytes, bom = skip)]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer(b"a").count();
}
