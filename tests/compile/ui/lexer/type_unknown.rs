use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(type M = u16)]
enum Token<N> {
    #[token("a", |_| 1)]
    A(N),
}

fn main() {
    let _ = Token::lexer("a").count();
}
