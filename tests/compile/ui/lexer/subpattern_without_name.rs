use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(subpattern = "[0-9]")]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
