use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", 1)]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
