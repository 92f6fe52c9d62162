//! The macro calls that the build script draws, each behind plain functions.

use std::ops::Range;

use regex_dfa_tests::Alphabet;

/// A parsed value, in a form that the oracles can give too.
#[derive(Debug, PartialEq)]
pub struct Value {
    /// The variant or arm.
    pub choice: usize,
    /// For each field, the spans that it holds.
    pub fields: Vec<Vec<Range<usize>>>,
}

type Function<T> = Option<fn(&[u8]) -> T>;
/// A token's span, and its fields as spans within it.
type Token = (Range<usize>, Option<Value>);

pub struct Case {
    pub patterns: &'static [&'static str],
    pub alphabet: Alphabet,
    /// How many fields each pattern has. The regex crate forgets a last group that is repeated zero times.
    pub fields: &'static [usize],
    /// An error has its offset, except from `dfa_match!`.
    pub parse: Function<Result<Value, Option<usize>>>,
    /// Where `dfa!` says that the input goes wrong.
    pub mismatch: Function<Option<usize>>,
    pub find_iter: Function<Vec<Value>>,
    pub tokens: Function<Vec<Token>>,
}

trait Text: AsRef<[u8]> {
    fn of(input: &[u8]) -> &Self;
}

impl Text for str {
    fn of(input: &[u8]) -> &Self {
        str::from_utf8(input).expect("the inputs of a Unicode pattern are UTF-8")
    }
}

impl Text for [u8] {
    fn of(input: &[u8]) -> &Self {
        input
    }
}

trait Field {
    fn spans(self, input: &[u8]) -> Vec<Range<usize>>;
}

impl<T: Text + ?Sized> Field for &T {
    fn spans(self, input: &[u8]) -> Vec<Range<usize>> {
        vec![self].spans(input)
    }
}

impl<T: Text + ?Sized> Field for Option<&T> {
    fn spans(self, input: &[u8]) -> Vec<Range<usize>> {
        Vec::from_iter(self).spans(input)
    }
}

impl<T: Text + ?Sized> Field for Vec<&T> {
    fn spans(self, input: &[u8]) -> Vec<Range<usize>> {
        let offset = |pointer: *const u8| pointer.addr().wrapping_sub(input.as_ptr().addr());
        let pointers = self.into_iter().map(|text| text.as_ref().as_ptr_range());
        pointers.map(|pointers| offset(pointers.start)..offset(pointers.end)).collect()
    }
}

macro_rules! case {
    ($alphabet:ident $($pattern:literal ($($field:ident)+))+; $($function:ident: $body:expr),+) => {{
        const BLANK: Case = Case {
            patterns: &[$($pattern),+],
            alphabet: Alphabet::$alphabet,
            fields: &[$([$(stringify!($field)),+].len()),+],
            parse: None,
            mismatch: None,
            find_iter: None,
            tokens: None,
        };
        Case { $($function: Some($body),)+ ..BLANK }
    }};
}

macro_rules! value {
    ($choice:literal, $input:expr, $($field:ident)+) => {
        Value { choice: $choice, fields: vec![$($field.spans($input)),+] }
    };
}

macro_rules! mismatch {
    ($($arguments:tt)+) => {
        |input| regex_dfa::dfa!($($arguments)+).check_bytes(input).err().map(|mismatch| mismatch.offset())
    };
}

macro_rules! structure {
    ($alphabet:ident $text:ty $(, $bytes:ident)?; $pattern:tt ($($field:ident: $type:ty),+)) => {{
        #[derive(regex_dfa::Parse)]
        #[pattern($pattern $(, $bytes)?)]
        struct Fields<'a>($($type),+);

        fn value(Fields($($field),+): Fields, input: &[u8]) -> Value {
            value!(0, input, $($field)+)
        }

        case!($alphabet $pattern ($($field)+);
            parse: |input| match Fields::parse(<$text>::of(input)) {
                Ok(fields) => Ok(value(fields, input)),
                Err(error) => Err(Some(error.offset())),
            },
            mismatch: mismatch!($pattern $(, $bytes)?),
            find_iter: |input| {
                Fields::find_iter(<$text>::of(input)).map(|fields| value(fields.unwrap(), input)).collect()
            }
        )
    }};
}

macro_rules! enumeration {
    (
        $alphabet:ident $text:ty $(, $bytes:ident)?; $union:tt;
        $($choice:literal $variant:ident $pattern:tt ($($field:ident: $type:ty),+))+
    ) => {{
        #[derive(regex_dfa::Parse)]
        $(#[pattern($bytes)])?
        enum Choice<'a> {
            $(#[pattern($pattern)] $variant($($type),+),)+
        }

        fn value(choice: Choice, input: &[u8]) -> Value {
            match choice {
                $(Choice::$variant($($field),+) => value!($choice, input, $($field)+),)+
            }
        }

        case!($alphabet $($pattern ($($field)+))+;
            parse: |input| match Choice::parse(<$text>::of(input)) {
                Ok(choice) => Ok(value(choice, input)),
                Err(error) => Err(Some(error.offset())),
            },
            mismatch: mismatch!($union $(, $bytes)?),
            find_iter: |input| {
                Choice::find_iter(<$text>::of(input)).map(|choice| value(choice.unwrap(), input)).collect()
            }
        )
    }};
}

macro_rules! arms {
    (
        $alphabet:ident $text:ty $(, $bytes:ident)?; $union:tt;
        $($choice:literal $variant:ident $pattern:tt ($($field:ident: $type:ty),+))+
    ) => {
        case!($alphabet $($pattern ($($field)+))+;
            parse: |input| {
                let text = <$text>::of(input);
                regex_dfa::dfa_match!(text {
                    $($pattern => Ok(value!($choice, input, $($field)+)),)+
                    _ => Err(None),
                } $(, $bytes)?)
            }
        )
    };
}

macro_rules! lexer {
    ($alphabet:ident $text:ty $(, $bytes:ident)?; $pattern:tt ($($field:ident: $type:ty),+)) => {{
        #[derive(regex_dfa::Lexer)]
        $(#[lexer($bytes)])?
        enum Token<'a> {
            #[regex($pattern)]
            Fields { $($field: $type),+ },
        }

        case!($alphabet $pattern ($($field)+);
            tokens: |input| {
                let tokens = Token::lexer(<$text>::of(input)).spanned().filter_map(|(token, span)| {
                    let Token::Fields { $($field),+ } = token.ok()?;
                    Some((span.clone(), Some(value!(0, &input[span.clone()], $($field)+))))
                });
                tokens.collect()
            }
        )
    }};
}

pub static STRUCTS: &[Case] = include!(concat!(env!("OUT_DIR"), "/parse_structs.rs"));
pub static STRUCTS_WITH_VECTORS: &[Case] = include!(concat!(env!("OUT_DIR"), "/parse_vectors.rs"));
pub static ENUMS: &[Case] = include!(concat!(env!("OUT_DIR"), "/parse_enums.rs"));
pub static MATCHES: &[Case] = include!(concat!(env!("OUT_DIR"), "/parse_matches.rs"));
pub static LEXERS: &[Case] = include!(concat!(env!("OUT_DIR"), "/parse_lexers.rs"));
