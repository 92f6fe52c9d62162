use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(skip = "[ \n]")]
enum Token {
    #[regex("[;\n]")]
    End,
}

fn main() {
    let _ = Token::lexer("a").count();
}
