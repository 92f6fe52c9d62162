use regex_dfa::Lexer;

#[derive(Lexer)]
#[regex(" +")]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
