use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("(?<n>[0-9]+)", |lex| lex.slice().len())]
    Length { n: usize },
}

fn main() {
    let _ = Token::lexer("a").count();
}
