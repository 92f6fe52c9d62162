use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("(?<n>[0-9]+)(?<unit>px|em)")]
    Length { n: u8 },
}

fn main() {
    let _ = Token::lexer("a").count();
}
