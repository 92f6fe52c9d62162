use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(type N)]
enum Token<N> {
    #[token("a", |_| 1)]
    A(N),
}

fn main() {
    let _ = Token::lexer("a").count();
}
