use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", push = default, goto = default)]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
