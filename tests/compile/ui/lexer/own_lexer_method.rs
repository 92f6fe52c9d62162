#[derive(regex_dfa::Lexer)]
enum Token {
    #[token("a")]
    A,
}

impl Token {
    fn lexer() {}
}

fn main() {}
