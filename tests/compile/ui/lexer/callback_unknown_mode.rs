use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(modes = Mode)]
enum Token {
    #[token("a", |lex| lex.push_mode(Mode::Strng))]
    A,
    #[token("b", mode = string)]
    B,
}

fn main() {
    let _ = Token::lexer("a").count();
}
