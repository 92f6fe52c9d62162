//! Spells a grammar for regex-dfa.

macro_rules! grammar {
    (skip [$($skip:tt),*] $(any_case { $($keyword:ident $word:tt)* })? rules { $($rules:tt)* }) => {
        use regex_dfa::Lexer;

        #[derive(Lexer, Clone)]
        $(#[lexer(skip = $skip)])*
        pub enum Token {
            $($(#[token($word, ignore_case)] $keyword,)*)?
            $($rules)*
        }

        pub fn lexer(source: &str) -> Lexer<'_, Token> {
            Token::lexer(source)
        }
    };
}
