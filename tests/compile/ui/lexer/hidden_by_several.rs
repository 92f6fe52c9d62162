use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a")]
    A,
    #[token("b")]
    B,
    #[regex("[ab]")]
    Either,
}

fn main() {
    let _ = Token::lexer("a").count();
}
