use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(compat = logos)]
enum Token {
    #[token("a", ignore(ascii_case))]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
