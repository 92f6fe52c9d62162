use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(skip = " *")]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
