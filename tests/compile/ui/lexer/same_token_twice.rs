use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a")]
    A,
    #[token("a")]
    B,
}

fn main() {
    let _ = Token::lexer("a").count();
}
