use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", ignore(case))]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
