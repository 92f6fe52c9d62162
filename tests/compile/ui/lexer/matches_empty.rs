use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("a*")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
