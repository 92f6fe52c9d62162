use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(error(|lex| lex.span()))]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
