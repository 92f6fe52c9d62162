//! Functions that are generic over the token type. The bounds on `Lex` are those that users rely on.

use std::ops::Range;

use regex_dfa::lexer::{Checkpoint, Lex, Reader, Tokens};
use regex_dfa::{LexError, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ")]
enum Word {
    #[regex("[a-z]+")]
    Word,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ", extras = u8)]
enum Letter<'s> {
    #[regex("[a-z]", |lex| { lex.extras += 1; lex.slice() })]
    Letter(&'s str),
}

#[test]
fn the_associated_types_are_those_of_the_lexer() {
    fn all<'s, T: Lex<'s, Source = str, Extras: Default>>(
        source: &'s str,
    ) -> (Result<Vec<T>, T::Error>, T::Extras, &'s str) {
        let mut lex = Lexer::<T>::new(source);
        let (tokens, rest) = (lex.by_ref().collect(), lex.remainder());
        (tokens, lex.extras, rest)
    }
    assert_eq!(all("a b"), (Ok(vec![Letter::Letter("a"), Letter::Letter("b")]), 2, ""));
}

#[test]
fn errors_are_made_from_a_lex_error() {
    fn first_error<'s, T: Lex<'s, Error = LexError>>(mut lex: Lexer<'s, T>) -> Option<LexError> {
        lex.find_map(Result::err)
    }
    fn converted<'s, T: Lex<'s>>(error: LexError) -> <T as Lex<'s>>::Error {
        error.into()
    }
    assert_eq!(converted::<Word>(first_error(Word::lexer("a ?")).unwrap()).span(), 2..3);
}

#[test]
fn a_bound_may_hold_for_every_lifetime() {
    fn spans<T: for<'s> Lex<'s, Source = str, Extras = ()>>(source: &str) -> Vec<Range<usize>> {
        Lexer::<T>::new(source).spanned().map(|(_, span)| span).collect()
    }
    fn count<T: for<'s> Lex<'s, Source = str>>(source: &str) -> usize
    where
        for<'s> <T as Lex<'s>>::Extras: Default,
    {
        Lexer::<T>::new(source).count()
    }
    assert_eq!((spans::<Word>("a bc"), count::<Word>("a bc")), (vec![0..1, 2..4], 2));
}

#[test]
fn a_lexer_is_cloned_morphed_and_resumed() {
    fn peek_as<'s, T: Lex<'s>, U: Lex<'s, Source = T::Source, Extras: Clone>>(lex: &Lexer<'s, T>) -> Option<U>
    where
        T::Extras: Clone + Into<U::Extras>,
    {
        lex.clone().morph().next()?.ok()
    }
    fn moved<'s, T>(lex: Lexer<'s, T>, source: &'s T::Source) -> Lexer<'s, T>
    where
        T: Lex<'s, At<'static>: Lex<'static, Extras = T::Extras>>,
    {
        let checkpoint: Checkpoint<T::At<'static>> = lex.suspend();
        Lexer::resume(checkpoint, source)
    }
    let mut lex = Letter::lexer("ab");
    lex.next();
    assert_eq!(peek_as(&lex), Some(Letter::Letter("b")));
    let mut lex = moved(lex, "c");
    assert_eq!((lex.next(), lex.span(), lex.extras), (Some(Ok(Letter::Letter("c"))), 1..2, 2));
}

#[test]
fn a_reader_lends_and_iterates() {
    fn first_end<T: Lex<'static, Extras: Clone + Default>>(input: &[u8]) -> Option<usize>
    where
        for<'b> T::At<'b>: Lex<'b, Extras = T::Extras>,
    {
        Reader::<T, _>::new(input).next_with(|_, lex| lex.span().end).unwrap()
    }
    fn count<T: Lex<'static, Extras: Clone + Default>>(input: &[u8]) -> usize
    where
        for<'b> T::At<'b>: Lex<'b, Extras = T::Extras, Error = T::Error> + Into<T>,
    {
        Reader::<T, _>::new(input).count()
    }
    assert_eq!((first_end::<Letter>(b" ab"), count::<Word>(b"ab c")), (Some(2), 2));
}

#[test]
fn tokens_covers_every_kind_of_error() {
    #[derive(Lexer)]
    #[lexer(error(usize, |lex| lex.span().end))]
    enum Called {
        #[token("a")]
        A,
    }
    fn errors<'s, T: Tokens<'s, LexSource = str, LexExtras: Default>>(source: &'s str) -> Vec<T::LexError> {
        Lexer::<T>::new(source).filter_map(Result::err).collect()
    }
    assert_eq!(errors::<Called>("a??"), [2, 3]);
    assert_eq!(errors::<Word>("a?")[0].span(), 1..2);
}
