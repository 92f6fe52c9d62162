use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", |_| 1_u8)]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
