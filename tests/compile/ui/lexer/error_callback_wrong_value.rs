use regex_dfa::Lexer;

struct Fault;

#[derive(Lexer)]
#[lexer(error(Fault, |lex| lex.span().start))]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
