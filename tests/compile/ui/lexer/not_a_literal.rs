use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex(PATTERN)]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
