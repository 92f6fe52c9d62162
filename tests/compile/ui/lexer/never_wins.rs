use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("[a-z]+", priority = 1)]
    Name,
    #[token("fn")]
    Fn,
}

fn main() {
    let _ = Token::lexer("a").count();
}
