#[derive(regex_dfa::Lexer)]
enum Token {
    #[regex("(?<=->)[a-z]+")]
    Field,
}

fn main() {
    let _ = Token::lexer("").next();
}
