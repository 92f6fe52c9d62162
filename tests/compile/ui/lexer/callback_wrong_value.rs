use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", |_| "text")]
    A(u8),
}

fn main() {
    let _ = Token::lexer("a").count();
}
