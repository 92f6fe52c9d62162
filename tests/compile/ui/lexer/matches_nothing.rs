use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex(r"a\bb")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
