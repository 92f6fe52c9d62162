use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", priority = 1, goto)]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
