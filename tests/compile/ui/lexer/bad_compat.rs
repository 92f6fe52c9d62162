use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(compat = logo)]
#[lexer(error = String)]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
