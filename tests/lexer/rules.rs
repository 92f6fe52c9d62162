//! The options of rules and enums, and the running lexer's accessors.

use regex_dfa::Lexer;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip = " +", skip("rem;", ignore_case))]
#[lexer(subpattern digit = "[0-9]", subpattern sign = r"\+|-", subpattern int = "(?&sign)?(?&digit)+")]
#[lexer(subpattern hex = "[0-9a-f]")]
enum Token<'s> {
    #[token("fn")]
    #[token("функ", ignore_case)]
    Fn,
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex("(?&int)")]
    Int,
    #[regex("#(?&hex)+", ignore_case)]
    Colour,
    #[regex("[x-z0]{2}", priority = 1)]
    Pair,
    #[token(".*")]
    Glob,
}

#[test]
fn a_keyword_beats_a_name_of_its_length() {
    assert_lexes!(Token, "fn fnord f", r#"Fn <fn>, Name("fnord") <fnord>, Name("f") <f>"#);
}

#[test]
fn priority_decides_only_between_equal_lengths() {
    assert_lexes!(Token, "xy xyz 00 000", r#"Pair <xy>, Name("xyz") <xyz>, Pair <00>, Int <000>"#);
}

#[test]
fn ignore_case_folds_unicode_and_reaches_subpatterns() {
    assert_lexes!(Token, "ФуНк ReM; #aF F", "Fn <ФуНк>, Colour <#aF>, NoMatch <F>");
}

#[test]
fn a_subpattern_is_a_group_and_a_token_is_literal() {
    assert_lexes!(Token, "+1 -23 + .* .", "Int <+1>, Int <-23>, NoMatch <+>, Glob <.*>, NoMatch <.>");
}

#[test]
fn accessors_follow_the_last_token() {
    let mut lex = Token::lexer(" fn é");
    assert_eq!((lex.span(), lex.slice()), (0..0, ""));
    lex.next();
    assert_eq!((lex.span(), lex.slice(), lex.remainder(), lex.source()), (1..3, "fn", " é", " fn é"));
    assert_eq!(lex.ahead().collect::<Vec<_>>(), [' ', 'é']);
    assert!(lex.next().unwrap().unwrap_err().to_string().contains('4'));
    assert_eq!((lex.next(), lex.next(), lex.remainder()), (None, None, ""));
}

#[test]
fn a_clone_peeks() {
    let mut lex = Token::lexer("fn 1").spanned();
    assert_eq!(lex.clone().nth(1), Some((Ok(Token::Int), 3..4)));
    assert_eq!(lex.next(), Some((Ok(Token::Fn), 0..2)));
    assert_eq!(lex.slice(), "fn");
}

#[test]
fn a_byte_lexer_takes_invalid_utf8_and_fails_by_the_byte() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(bytes)]
    enum Binary<'s> {
        #[token(b"\xFF\x00")]
        Magic,
        #[regex(r"<[^>]*>")]
        Blob(&'s [u8]),
    }
    let items =
        drain!(Binary::lexer(b"\xEF\xBB\xBF\xFF\x00<\x80>"), |item, _lex| item.map_err(|error| error.span()));
    assert_eq!(items, [Err(0..1), Err(1..2), Err(2..3), Ok(Binary::Magic), Ok(Binary::Blob(b"<\x80>"))]);
}
