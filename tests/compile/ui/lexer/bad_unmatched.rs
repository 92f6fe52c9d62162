use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(unmatched = all, extras = u8)]
enum Token {
    #[token("a")]
    A,
}

fn main() {
    let _ = Token::lexer("a").extras + 1;
}
