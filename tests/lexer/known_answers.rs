//! Grammars that lexer generators are known to get wrong.

use regex_dfa::Lexer;

/// A test of one grammar on the given sources.
macro_rules! known {
    ($test:ident: $(#[$setting:meta])* { $($variants:tt)* } $($source:expr => $expected:expr),+) => {
        #[test]
        fn $test() {
            #[derive(Lexer, Debug)]
            $(#[$setting])*
            enum Token { $($variants)* }
            $(assert_lexes!(Token, $source, $expected);)+
        }
    };
}

known!(it_goes_back_to_the_last_accept:
    #[lexer(skip = " +")] { #[token("not")] Not, #[regex("not +in")] NotIn }
    "not not" => "Not <not>, Not <not>",
    "not  in" => "NotIn <not  in>"
);
known!(it_keeps_the_token_of_the_last_accept:
    { #[token("Foo")] S, #[token("FooBar")] M, #[token("FooBarQux")] L }
    "FooBarQ" => "M <FooBar>, NoMatch <Q>"
);
known!(a_third_rule_may_overlap_two:
    { #[regex("[a-y]+")] Word, #[regex("[0-9]+")] Num, #[regex("[a-z0-9]*z[a-z0-9]*")] Z }
    "42world" => "Num <42>, Word <world>",
    "42worldz" => "Z <42worldz>"
);
known!(half_an_exponent_is_left:
    { #[regex(r"[0-9]*\.?[0-9]+(e[+-]?[0-9]+)?")] Num, #[regex("em|ex")] Unit }
    "40em" => "Num <40>, Unit <em>"
);
known!(an_unclosed_comment_is_a_slash:
    { #[token("/")] Slash, #[regex(r"/\*[^*]*\*+([^/*][^*]*\*+)*/")] Comment }
    "/**" => "Slash </>, NoMatch <*>, NoMatch <*>"
);
known!(a_loop_may_have_an_empty_body:
    { #[regex(r#""([^"\\]*(\\")?)*""#)] Str }
    "\"" => "NoMatch <\">"
);
known!(an_error_never_splits_a_character:
    { #[token("a")] A }
    "💩a" => "NoMatch <💩>, A <a>",
    "" => ""
);
known!(a_lazy_repeat_stops_early:
    { #[regex(r"/\*(?s:.)*?\*/")] Comment, #[token("x")] X }
    "/*a*/x/*b*/" => "Comment </*a*/>, X <x>, Comment </*b*/>"
);
known!(dot_star_needs_no_permission:
    { #[regex("//.*")] Comment, #[token("\n")] Nl }
    "// a\n" => "Comment <// a>, Nl <\n>"
);
known!(a_word_boundary_sees_what_follows:
    { #[regex(r"[0-9]+\b")] Num, #[regex("[a-z]+")] Name }
    "12ab" => "NoMatch <1>, NoMatch <2>, Name <ab>",
    "12" => "Num <12>"
);
known!(an_anchor_sees_what_precedes:
    { #[regex("(?m)^#")] Directive, #[token("#")] Hash, #[token("\n")] Nl }
    "##\n#" => "Directive <#>, Hash <#>, Nl <\n>, Directive <#>",
    "\u{FEFF}#" => "Directive <#>"
);

const MILLION: usize = 1_000_000;

#[test]
fn a_long_token_needs_no_stack() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex(r#""([^"\\]|\\.)*""#)]
        Str,
    }
    for body in ["a", r"\n"] {
        let source = format!("\"{}\"", body.repeat(MILLION));
        assert_eq!(Token::lexer(&source).spanned().collect::<Vec<_>>(), [(Ok(Token::Str), 0..source.len())]);
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ")]
enum Rewinding {
    #[regex("a+b")]
    Ab,
    #[token("a")]
    A,
    #[regex(r"/\*(?s:.)*?\*/")]
    Comment,
    #[regex("[/*]")]
    Operator,
}

/// A quadratic lexer would take hours over these.
#[test]
fn failed_attempts_are_not_repeated() {
    for (source, token, count) in [
        ("a".repeat(MILLION), Rewinding::A, MILLION),
        ("/* ".repeat(MILLION / 10), Rewinding::Operator, MILLION / 5),
    ] {
        assert_eq!(Rewinding::lexer(&source).filter(|item| item.as_ref() == Ok(&token)).count(), count);
    }
}

#[test]
fn skipping_needs_no_stack() {
    assert_eq!(Rewinding::lexer(&" ".repeat(MILLION)).next(), None);
}

#[test]
fn a_long_failure_does_not_spoil_a_later_match() {
    for length in 28..70 {
        let run = "a".repeat(length);
        let expected = format!("Operator </>, Operator <*>, {}Ab <{run}b>", "A <a>, ".repeat(length));
        let source = format!("/*{run} {run}b");
        assert_lexes!(Rewinding, &source, expected);
    }
}

known!(a_keyword_in_any_case_beats_an_ascii_name:
    #[lexer(skip = " ")] { #[token("select", ignore_case)] Select, #[regex("[A-Za-z]+")] Name }
    "SeLect selects ſelect" => "Select <SeLect>, Name <selects>, Select <ſelect>"
);
// The blanks keep the words away from the end, which the fast path leaves alone.
known!(an_ascii_keyword_has_cases_beyond_ascii:
    #[lexer(skip = " +")] {
        #[token("ask", ignore_case)] #[token("if", ignore_case)] #[token("else", ignore_case)]
        #[token("loop", ignore_case)] #[token("break", ignore_case)] Keyword,
        #[regex(r"\pL+")] Name
    }
    "as\u{212A} elſe é                                        " => "Keyword <as\u{212A}>, Keyword <elſe>, Name <é>"
);
known!(a_subpattern_may_have_a_raw_name:
    #[lexer(subpattern r#type = "a")] { #[regex("(?&type)+")] A }
    "aab" => "A <aa>, NoMatch <b>"
);

#[test]
fn a_byte_lexer_takes_a_pattern_as_a_byte_string() {
    #[derive(Lexer, Debug)]
    #[lexer(bytes, subpattern high = b"[\x80-\x8F]", skip = b"\0")]
    enum Token {
        #[regex(b"\xFF+")]
        Ones,
        #[regex(b"a(?&high)")]
        Pair,
    }
    assert_every_way!(Token, b"\xFF\xFF\0a\x81", "Ok(Ones) 0..2, Ok(Pair) 3..5");
}
