use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]")]
enum Token {
    #[regex("(?&digits)+")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
