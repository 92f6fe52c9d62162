extern crate regex_dfa;

#[derive(regex_dfa::Lexer)]
enum Token {
    #[regex("(?<digits>[0-9])+")]
    Number { digits: Vec<u8> },
}

fn main() {
    let _ = Token::lexer("1").count();
}
