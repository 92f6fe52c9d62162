use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", push = "string")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
