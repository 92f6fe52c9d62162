use regex_dfa::Lexer;

#[derive(Lexer)]
struct Token;

fn main() {
    let _ = Token::lexer("a").count();
}
