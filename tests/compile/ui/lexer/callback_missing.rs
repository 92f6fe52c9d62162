use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("[0-9]+")]
    Number(u8),
}

fn main() {
    let _ = Token::lexer("a").count();
}
