use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", |lex| lex.pop_mode())]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
