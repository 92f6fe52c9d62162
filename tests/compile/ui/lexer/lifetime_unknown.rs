use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(lifetime = 'a)]
enum Token<'s> {
    #[token("a")]
    A(&'s str),
}

fn main() {
    let _ = Token::lexer("a").count();
}
