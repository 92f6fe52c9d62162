//! Modes, and hand-overs between token types.

use regex_dfa::Lexer;
use regex_dfa::lexer::LexErrorKind;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ", skip("#", push = comment), skip(".+", mode = comment), skip("\n", mode = comment, pop))]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[token("\"", push = string)]
    #[token("!", |_| false, push = string)]
    Open,
    #[token("\"", mode = string, pop)]
    Close,
    #[regex(r#"[^"{\\]+"#, mode = string)]
    Text,
    #[token("{", mode = default | string, push = default)]
    Enter,
    #[token("}", pop)]
    Leave,
}

#[test]
fn strings_nest_in_interpolations() {
    assert_lexes!(
        Token,
        r#""a {b "c"} d" e"#,
        r#"Open <">, Text <a >, Enter <{>, Name <b>, Open <">, Text <c>, Close <">, Leave <}>, Text < d>, Close <">, Name <e>"#
    );
}

#[test]
fn skip_rules_switch_modes() {
    assert_lexes!(Token, "a #b\"\nc", "Name <a>, Name <c>");
}

#[test]
fn bad_text_is_in_no_later_token() {
    assert_lexes!(Token, r#""a\b""#, r#"Open <">, Text <a>, NoMatch <\>, Text <b>, Close <">"#);
}

#[test]
fn a_failed_callback_and_a_needless_pop_keep_the_mode() {
    assert_lexes!(Token, "!a}}b", "Rejected <!>, Name <a>, Leave <}>, Leave <}>, Name <b>");
}

#[test]
fn the_sixty_fifth_push_is_an_error() {
    let source = "{".repeat(65) + "}";
    let steps =
        drain!(Token::lexer(&source), |item, lex| (item.map_err(|error| error.kind()), lex.mode_depth()));
    assert_eq!(
        steps[63..],
        [(Ok(Token::Enter), 64), (Err(LexErrorKind::TooDeep), 64), (Ok(Token::Leave), 63)]
    );
}

#[test]
fn morph_keeps_the_place_and_converts_the_extras() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = u8)]
    enum Header {
        #[regex("[a-z]+\n", |lex| lex.extras += 1)]
        Line,
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = u32)]
    enum Body {
        #[regex("(?m)^[a-z]+", |lex| lex.extras += 1000)]
        Word,
    }
    let mut header = Header::lexer("ab\ncd\n");
    assert_eq!(header.next(), Some(Ok(Header::Line)));
    let mut body = header.morph::<Body>();
    assert_eq!(body.span(), 0..3);
    assert_eq!(body.next(), Some(Ok(Body::Word)));
    assert_eq!((body.span(), body.location().line, body.extras), (3..5, 2, 1001));
}

#[test]
fn goto_replaces_the_mode_and_keeps_the_depth() {
    #[derive(Lexer, Debug)]
    #[lexer(skip("%", mode = head, goto = body))]
    enum Section {
        #[token("(", push = head)]
        Open,
        #[token(")", mode = head | body, pop)]
        Close,
        #[token("a")]
        Outer,
        #[token("a", mode = head)]
        Head,
        #[token("a", mode = body)]
        Body,
        #[token("!", |_| false, mode = head, goto = body)]
        #[token(";", goto = body)]
        Jump,
    }
    assert_lexes!(Section, "(!a%a)a", "Open <(>, Rejected <!>, Head <a>, Body <a>, Close <)>, Outer <a>");
    assert_every_way!(Section, ";)a", "Ok(Jump) 0..1, Ok(Close) 1..2, Ok(Body) 2..3");
    assert_eq!(drain!(Section::lexer("(%a);"), |_item, lex| lex.mode_depth()), [1, 1, 0, 0]);
}
