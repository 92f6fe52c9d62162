//! Grammars with so many kinds of token that their text is cut into words.

use regex_dfa::lexer::Skip;
use regex_dfa::{Lexer, lexer};
use regex_dfa_tests::{Rng, at_every_level};

/// Defines the enum `Token`, with keywords and operators beside the given variants.
macro_rules! language {
    ($(#[$setting:meta])* { $($variants:tt)* }) => {
        language!($(#[$setting])* { $($variants)* }
            A "as" B "by" C "case" D "do" E "else" F "for" G "go" H "here" I "if" J "(" K ")" L "," M ";"
            N "+" O "+=" P "-" Q "->" R "=" S "==" T "=>" U "<" V "<=" W "<<=" X "." Y ".." Z "%primitive%");
    };
    ($(#[$setting:meta])* { $($variants:tt)* } $($name:ident $word:tt)*) => {
        #[derive(Lexer, Clone, Debug, PartialEq)]
        $(#[$setting])*
        enum Token<'s> {
            #[regex("[a-z]+")]
            Name(&'s str),
            $(#[token($word)] $name,)*
            $($variants)*
        }
    };
}

fn texts(pieces: &'static str) -> impl Iterator<Item = String> {
    let (mut rng, pieces) = (Rng::with_seed(1), pieces.split('|').collect::<Vec<_>>());
    (0..200).map(move |len| (0..len).map(|_| *rng.choice(&pieces).unwrap()).collect())
}

const PIECES: &str = "as|if|x|elsewhere| | |  |\n|(|)|+|=|<|-|>|.|%primitive%|%prim|é|#";

#[test]
fn only_the_library_s_skip_is_left_out() {
    fn skip<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Skip {
        lex.extras += lex.slice().len();
        Skip
    }
    language!(
        #[lexer(extras = usize)]
        {
            #[regex("[ \n]+", skip)]
            Blank
        }
    );

    fn spans_with_library_s(text: &str) -> Vec<lexer::Span> {
        language!({
            #[regex("[ \n]+", lexer::skip)]
            Blank
        });
        Token::lexer(text).spanned().map(|(_, span)| span).collect()
    }
    for text in texts(PIECES) {
        let mut lex = Token::lexer(&text).spanned();
        assert_eq!(lex.by_ref().map(|(_, span)| span).collect::<Vec<_>>(), spans_with_library_s(&text));
        assert_eq!(lex.extras, text.matches([' ', '\n']).count(), "{text:?}");
    }
}

/// The window of words must follow the span wherever the user moves it.
#[test]
fn each_token_is_the_first_of_the_remainder() {
    language!(
        #[lexer(skip = "[ \n]+")]
        {
            #[token("#", |lex| lex.bump(2))]
            Escape
        }
    );
    let mut rng = Rng::with_seed(2);
    for text in texts(PIECES) {
        at_every_level(|level| {
            let mut lex = Token::lexer(&text);
            while !lex.remainder().is_empty() {
                let (mut fresh, offset) = (Token::lexer(lex.remainder()), lex.span().end);
                let expected = fresh.next().map(Result::ok);
                match rng.u8(..4) {
                    0 => assert_eq!(lex.peek().cloned().map(Result::ok), expected),
                    1 => lex = lex.clone(),
                    _ => {}
                }
                assert_eq!(lex.next().map(Result::ok), expected, "{level}: {text:?} at {offset}");
                assert_eq!(lex.span(), fresh.span().start + offset..fresh.span().end + offset);
                if rng.u8(..4) == 0 {
                    _ = rng.bool().then(|| lex.peek().is_some());
                    lex.bump(rng.usize(..5));
                }
            }
        });
    }
}

#[test]
fn blanks_that_depend_on_what_is_behind_stay_whole() {
    language!(
        #[lexer(skip = r"(?m)^[ \u{A0}]+| +")]
        {}
    );
    assert_eq!(Token::lexer(" \u{A0}x ").collect::<Vec<_>>(), [Ok(Token::Name("x"))]);
}
