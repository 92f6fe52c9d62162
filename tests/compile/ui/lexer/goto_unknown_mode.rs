use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", goto = bdy)]
    A,
    #[token("b", mode = body)]
    B,
}

fn main() {
    let _ = Token::lexer("a").count();
}
