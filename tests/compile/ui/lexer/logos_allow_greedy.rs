use regex_dfa::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("a.*", allow_greedy = true)]
    A,
}

fn main() {
    let _ = Token::lexer("a").count();
}
