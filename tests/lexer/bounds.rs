//! What a lexer asks of the user's types, and what it is itself.

use regex_dfa::Lexer;

#[derive(Lexer)]
#[lexer(extras = &'s mut Vec<String>)]
enum Outer {
    #[token("'")]
    Quote,
}

#[derive(Lexer)]
#[lexer(extras = &'s mut Vec<String>)]
enum Inner {
    #[regex("[a-z]+", |lex| lex.extras.push(lex.slice().to_owned()))]
    Word,
}

#[test]
fn morph_takes_extras_that_are_not_clone() {
    let mut words = Vec::new();
    let mut lex = Outer::lexer_with_extras("'ab", &mut words);
    lex.next();
    assert_eq!(lex.morph::<Inner>().count(), 1);
    assert_eq!(words, ["ab"]);
}

#[derive(Lexer)]
#[lexer(skip = r"\s")]
enum Plain {
    #[token("a")]
    A,
}

struct Count(usize);

impl From<()> for Count {
    fn from((): ()) -> Self {
        Self(0)
    }
}

#[derive(Lexer)]
#[lexer(extras = Count)]
enum Counted {
    #[token("a", |lex| lex.extras.0 += 1)]
    A,
}

#[test]
fn a_callback_that_cannot_be_undone_waits_for_the_last_piece() {
    let mut lex = Lexer::<Plain>::partial("aa").morph::<Counted>();
    assert_eq!((lex.by_ref().count(), lex.extras.0), (0, 0));
    let mut lex = Lexer::<Counted>::resume(lex.suspend(), "aa");
    assert_eq!((lex.by_ref().count(), lex.extras.0), (2, 2));
}

#[test]
fn threads_can_share_a_lexer() {
    let text = "aa\n".repeat(500);
    let lex = Plain::lexer(&text);
    let check = |offset: usize| {
        let location = lex.location_at(offset);
        assert_eq!((location.line, location.column), (offset / 3 + 1, offset % 3 + 1));
    };
    std::thread::scope(|scope| {
        scope.spawn(|| (0..text.len()).for_each(check));
        scope.spawn(|| (0..text.len()).rev().for_each(check));
    });
}

/// The porting guide's way out of a clash of names.
mod own_names {
    #[derive(regex_dfa::Lexer)]
    enum Token {
        #[token("a")]
        A,
    }

    struct Lexer<'s>(regex_dfa::Lexer<'s, Token>);

    #[test]
    fn a_user_can_have_a_type_named_lexer() {
        assert_eq!(Lexer(Token::lexer("aa")).0.count(), 2);
    }
}

#[test]
fn only_a_lexer_that_peeks_holds_its_tokens() {
    #[derive(Lexer)]
    enum Shared {
        #[regex("[a-z]+", |lex| std::rc::Rc::from(lex.slice()))]
        Name(std::rc::Rc<str>),
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(peek)]
    enum Own {
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        Count(std::num::NonZeroU8),
    }

    let mut lex = Shared::lexer("abc");
    let len =
        std::thread::spawn(move || lex.next().and_then(Result::ok).map(|Shared::Name(name)| name.len()));
    assert_eq!(len.join().unwrap(), Some(3));
    assert_eq!(Own::lexer("1").peek(), Some(&Ok(Own::Count(std::num::NonZeroU8::MIN))));
}
