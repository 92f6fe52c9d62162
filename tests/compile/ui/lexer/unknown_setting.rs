use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(extra = u8)]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
