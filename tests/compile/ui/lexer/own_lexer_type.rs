use regex_dfa::Lexer;

pub struct Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
