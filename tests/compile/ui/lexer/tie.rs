use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("[abc]+")]
    Early,
    #[regex("[cde]+")]
    Late,
}

fn main() {
    let _ = Token::lexer("a").count();
}
