use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("(?<n>[0-9]+)")]
    #[regex("#(?<n>[0-9]+)")]
    Length { n: [u8; 2] },
}

fn main() {
    let _ = Token::lexer("a").count();
}
