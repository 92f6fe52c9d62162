use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer(b"a").count();
}
