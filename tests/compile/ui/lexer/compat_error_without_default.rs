use regex_dfa::Lexer;

struct Fault;

#[derive(Lexer)]
#[lexer(compat = logos, error = Fault)]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
