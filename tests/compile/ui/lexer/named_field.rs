use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a")]
    A { value: u8 },
}

fn main() {
    let _ = Token::lexer("a").count();
}
