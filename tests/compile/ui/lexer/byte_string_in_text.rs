use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token(b"\xFF")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
