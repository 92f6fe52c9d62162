//! Spells a grammar for logos.

macro_rules! grammar {
    (skip [$($skip:tt),*] $(any_case { $($keyword:ident $word:tt)* })? rules { $($rules:tt)* }) => {
        use logos::{Lexer, Logos};

        #[derive(Logos, Clone)]
        $(#[logos(skip($skip, allow_greedy = true))])*
        pub enum Token {
            $($(#[token($word, ignore(case))] $keyword,)*)?
            $($rules)*
        }

        pub fn lexer(source: &str) -> Lexer<'_, Token> {
            Token::lexer(source)
        }
    };
}
