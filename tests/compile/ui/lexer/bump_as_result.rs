use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", rest)]
    A,
}

fn rest(lex: &mut Lexer<Token>) {
    lex.bump(1)
}

fn main() {
    let _ = Token::lexer("a").count();
}
