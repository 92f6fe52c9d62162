//! The rows of the porting page, each on logos and on `compat = logos`.

use std::fmt::Debug;
use std::num::ParseIntError;
use std::ops::Range;

fn shown(items: impl Iterator<Item = (impl Debug, Range<usize>)>) -> String {
    items.map(|(item, span)| format!("{item:?} {span:?}")).collect::<Vec<_>>().join(", ")
}

/// A test of one enum under each derive. A second answer is that of logos, where it differs.
macro_rules! ported {
    ($test:ident: $settings:tt enum $name:ident $(<$($parameter:tt),+>)? { $($variants:tt)* } as $token:ty;
        $($source:expr => $ours:literal $(but $theirs:literal)?),+) => {
        #[test]
        fn $test() {
            {
                #[allow(unused_imports, reason = "each is for some test's callbacks")]
                use logos::{Filter, FilterResult, Lexer, Skip, skip};
                #[derive(logos::Logos, Debug, PartialEq)]
                #[logos $settings]
                enum $name $(<$($parameter),+>)? { $($variants)* }
                $(assert_eq!(shown(Lexer::<$token>::new($source).spanned()), [$($theirs,)? $ours][0], "logos");)+
            }
            #[allow(unused_imports, reason = "each is for some test's callbacks")]
            use regex_dfa::lexer::{Filter, FilterResult, Skip, skip};
            #[derive(regex_dfa::Lexer, Debug, PartialEq)]
            #[lexer(compat = logos)]
            #[lexer $settings]
            enum $name $(<$($parameter),+>)? { $($variants)* }
            $(assert_every_way!($token, $source, $ours);)+
        }
    };
}

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Other,
    Number,
    At(usize),
}

impl From<ParseIntError> for Fault {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

ported!(a_given_priority_competes_with_computed_ones:
    () enum Token { #[regex("[a-z0-9]+", priority = 2)] Word, #[regex(r"\d\d")] Pair } as Token;
    "12" => "Ok(Pair) 0..2",
    "123" => "Ok(Word) 0..3"
);
ported!(a_token_counts_its_bytes_and_a_pattern_its_characters:
    () enum Token { #[token("é")] E, #[regex("è")] Grave, #[regex("[éè]", priority = 3)] Any } as Token;
    "éè" => "Ok(E) 0..2, Ok(Any) 2..4"
);
ported!(a_rule_that_never_wins_is_accepted:
    () enum Token { #[token("a")] A, #[regex("[ab]", priority = 9)] Any } as Token;
    "a" => "Ok(Any) 0..1"
);
ported!(an_error_covers_the_attempt:
    (skip " ") enum Token { #[regex(r#""[^"]*""#)] Text, #[token("aé")] Pair } as Token;
    "\"ab cd" => "Err(()) 0..6",
    "aè ая" => "Err(()) 0..3, Err(()) 4..6, Err(()) 6..8",
    "aя" => "Err(()) 0..1, Err(()) 1..3"
);
ported!(a_byte_order_mark_is_an_error:
    () enum Token { #[token("a")] A } as Token;
    "\u{FEFF}a" => "Err(()) 0..3, Ok(A) 3..4"
);
ported!(errors_are_made_by_default:
    (error = Fault, skip " ") enum Token {
        #[regex("[0-9]+", |lex| lex.slice().parse::<u8>())] Int(u8),
        #[token("!", |_| false)] Bang
    } as Token;
    "7 256 !?" => "Ok(Int(7)) 0..1, Err(Number) 2..5, Err(Other) 6..7, Err(Other) 7..8"
);
ported!(a_string_is_an_error_type:
    (error = String) enum Token { #[token("a")] A } as Token;
    "?" => r#"Err("") 0..1"#
);
ported!(an_option_is_an_error_type:
    (error = Option<Fault>) enum Token { #[token("a", |lex| lex.slice().parse::<u8>().map_err(Fault::from))] A(u8) } as Token;
    "?a" => "Err(None) 0..1, Err(Some(Number)) 1..2"
);
ported!(the_error_callback_serves_unmatched_and_rejected_text:
    (error(Fault, callback = |lex| Fault::At(lex.span().end))) enum Token { #[token("ab", |_| false)] A } as Token;
    "aab" => "Err(At(1)) 0..1, Err(At(3)) 1..3"
);
ported!(callbacks_skip_and_filter:
    (error = Fault, extras = u8, skip("#", |lex| lex.extras += 1)) enum Token {
        #[token(" ", skip)] #[token("_", |_| Skip)] Blank,
        #[token("f", |lex| if lex.extras > 0 { Filter::Emit(lex.extras) } else { Filter::Skip })]
        #[token("r", |lex| match lex.extras {
            0 => FilterResult::Skip,
            1 => FilterResult::Emit(7),
            _ => FilterResult::Error(Fault::Number),
        })]
        Value(u8)
    } as Token;
    "fr _#fr#r" => "Ok(Value(1)) 5..6, Ok(Value(7)) 6..7, Err(Number) 8..9"
);
ported!(a_string_stays_unicode_in_a_byte_lexer:
    (utf8 = false) enum Token { #[regex("a.")] Wide, #[regex(b"b.")] Narrow } as Token;
    "aébé".as_bytes() => "Ok(Wide) 0..3, Ok(Narrow) 3..5, Err(()) 5..6"
);
ported!(flags_carry_into_a_subpattern:
    (subpattern any = "x.") enum Token { #[regex("(?si)(?&any)")] Pair } as Token;
    "X\n" => "Ok(Pair) 0..2"
);
ported!(type_parameters_get_their_types:
    (type S = &str, type N = u16) enum Token<S, N> {
        #[regex("[a-z]+")] Name(S),
        #[regex("[0-9]+", |lex| lex.slice().parse::<u16>().ok())] Int(N)
    } as Token<&str, u16>;
    "ab300" => r#"Ok(Name("ab")) 0..2, Ok(Int(300)) 2..5"#
);
ported!(either_lifetime_may_be_the_sources:
    (lifetime = 'b, extras = &'a str) enum Token<'a, 'b> {
        #[token("$", |lex| lex.extras)] Outer(&'a str),
        #[regex("[a-z]+")] Name(&'b str)
    } as Token;
    "$ab" => r#"Ok(Outer("")) 0..1, Ok(Name("ab")) 1..3"#
);

ported!(a_lazy_repeat_stops_early_unlike_in_logos:
    () enum Token { #[regex("<.*?>")] Tag } as Token;
    "<a><b>" => "Ok(Tag) 0..3, Ok(Tag) 3..6" but "Ok(Tag) 0..6"
);
ported!(a_skip_can_ignore_case_unlike_in_logos:
    (skip("x", ignore(case))) enum Token { #[token("a")] A } as Token;
    "xXa" => "Ok(A) 2..3" but "Err(()) 1..2, Ok(A) 2..3"
);

#[test]
fn bump_rounds_up_where_logos_panics() {
    #[derive(logos::Logos, regex_dfa::Lexer)]
    #[lexer(compat = logos, export_dir = "unused")]
    enum Token {
        #[token("a")]
        A,
    }
    for (bytes, fits) in [(1, true), (3, false)] {
        assert!(std::panic::catch_unwind(|| logos::Lexer::<Token>::new("é").bump(bytes)).is_err());
        let mut lex = regex_dfa::Lexer::<Token>::new("é");
        assert_eq!((lex.bump(bytes), lex.span()), (fits, 0..2));
    }
}

#[test]
fn settings_override_the_choices_of_compat() {
    #[derive(regex_dfa::Lexer, Debug)]
    #[lexer(unmatched = char, compat = logos, bom = skip)]
    enum Token {
        #[token("abc")]
        Word,
    }
    assert_every_way!(Token, "\u{FEFF}ab", "Err(()) 3..4, Err(()) 4..5");
}
