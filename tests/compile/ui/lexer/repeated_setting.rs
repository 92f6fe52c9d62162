use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(extras = u8, extras = u16)]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
