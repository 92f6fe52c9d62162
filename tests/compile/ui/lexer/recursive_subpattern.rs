use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(subpattern list = "a(?&list)?")]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
