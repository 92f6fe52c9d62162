use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a")]
    A,
    #[token("b", mode = string)]
    B,
}

fn main() {
    let _ = Token::lexer("a").count();
}
