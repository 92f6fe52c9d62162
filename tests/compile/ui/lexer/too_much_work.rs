use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(max_work = 100)]
enum Token {
    #[regex("[ab]*a[ab]{5}")]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
