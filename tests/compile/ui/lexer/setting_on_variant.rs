use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[lexer(skip = " ")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
