//! The kinds of struct and of field.

use std::borrow::Cow;
use std::net::Ipv4Addr;
use std::num::ParseIntError;

use regex_dfa::Parse;

#[derive(Parse, Debug, PartialEq)]
#[pattern(r"(?<host>[a-z.]+)(?::(?<port>[0-9]+))?")]
struct Address<'a> {
    port: Option<u16>,
    host: &'a str,
}

#[test]
fn named_fields_take_their_groups_in_any_order() {
    assert_eq!(Address::parse("a.b:80"), Ok(Address { host: "a.b", port: Some(80) }));
    assert_eq!(Address::parse("a.b"), Ok(Address { host: "a.b", port: None }));
    assert!(Address::parse("a.b:80 ").is_err());
}

#[test]
fn find_iter_gives_a_result_for_each_match() {
    let found: Vec<_> =
        Address::find_iter("é a:1, b:70000 c").map(|one| one.map_err(|error| error.offset())).collect();
    assert_eq!(
        found,
        [Ok(Address { host: "a", port: Some(1) }), Err(10), Ok(Address { host: "c", port: None })]
    );
}

#[test]
fn a_search_sees_the_text_around_a_match() {
    #[derive(Parse)]
    #[pattern(r"(?<=\$)([0-9]+)\b")]
    struct Price(u32);

    assert_eq!(Price::find_iter("1 $20 $3x $4").map(|price| price.unwrap().0).collect::<Vec<_>>(), [20, 4]);
}

#[test]
fn unnamed_fields_take_all_groups_in_order() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern(r"((?<initial>.)\S*) (?:at|on) (\S+)")]
    struct Login(String, char, Ipv4Addr);

    assert_eq!("émile at 10.0.0.1".parse(), Ok(Login("émile".into(), 'é', Ipv4Addr::new(10, 0, 0, 1))));
}

#[test]
fn a_unit_struct_only_matches() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern("(yes|ok)!*")]
    struct Yes;

    assert_eq!(("ok!!".parse(), Yes::parse("no").is_err()), (Ok(Yes), true));
}

#[test]
fn a_vec_takes_every_round_and_other_fields_the_last() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern("(?:(?<keys>[a-z]+)(?:=(?<values>[0-9]+))?(?<end>[,;]))+(?<bang>!)?")]
    struct List<'a> {
        keys: Vec<&'a str>,
        values: std::vec::Vec<u8>,
        end: char,
        bang: Vec<char>,
    }

    let list = List { keys: vec!["a", "bc", "d"], values: vec![1, 23], end: ';', bang: vec![] };
    assert_eq!(List::parse("a=1,bc,d=23;"), Ok(list));
    assert_eq!(List::parse("a;!").unwrap().bang, ['!']);
    let error = List::parse("a=1,b=256,c=2;").unwrap_err();
    assert_eq!((error.field(), error.offset()), (Some("values"), 6));
}

#[test]
fn an_empty_group_is_not_an_absent_one() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern("(?:=(.*)|(-))(x){0}")]
    struct Value<'a>(Option<&'a str>, Option<char>, Option<char>);

    assert_eq!(Value::parse("="), Ok(Value(Some(""), None, None)));
    assert_eq!(Value::parse("-"), Ok(Value(None, Some('-'), None)));
}

fn hex(digits: &str) -> Result<u8, ParseIntError> {
    u8::from_str_radix(digits, 16)
}

#[test]
fn with_makes_the_item_of_an_option_or_a_vec() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern("(..)(?:/(..))?(?::(..))* (.*)")]
    struct Codes<'a>(
        #[pattern(with = hex)] u8,
        #[pattern(with = str::parse::<u8>,)] Option<u8>,
        #[pattern(with = |digits| u8::from_str_radix(digits, 16))] Vec<u8>,
        #[pattern(with = Address::parse)] Address<'a>,
    );

    let address = Address { host: "a", port: None };
    assert_eq!(Codes::parse("ff/10:0a:0b a"), Ok(Codes(255, Some(10), vec![10, 11], address)));
    assert_eq!(Codes::parse("fg a").unwrap_err().field(), Some("0"));
}

#[test]
fn with_may_make_the_whole_field_of_a_group_that_is_always_there() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern(r"(\S+) (\S+) (\S+)")]
    struct Row(
        #[pattern(with = Self::list)] Vec<u8>,
        #[pattern(with = |text| if text == "-" { Ok(None) } else { hex(text).map(Some) })] Option<u8>,
        #[pattern(with = hex)] Option<u8>,
    );

    impl Row {
        fn list(text: &str) -> Option<Vec<u8>> {
            text.split(',').map(|item| item.parse().ok()).collect()
        }
    }

    assert_eq!("1,2 - a".parse(), Ok(Row(vec![1, 2], None, Some(10))));
    assert_eq!("1 b a".parse(), Ok(Row(vec![1], Some(11), Some(10))));
}

#[test]
fn a_type_with_a_lifetime_borrows_if_it_can() {
    type Text<'a> = &'a str;

    struct Owned<'a>(Cow<'a, str>);

    impl std::str::FromStr for Owned<'_> {
        type Err = ();

        fn from_str(text: &str) -> Result<Self, ()> {
            Ok(Self(text.to_uppercase().into()))
        }
    }

    #[derive(Parse)]
    #[pattern("(.)(.)(.)(.)")]
    struct Four<'a>(Cow<'a, str>, Text<'a>, Owned<'a>, &'a [u8]);

    let four = Four::parse("abcd").unwrap();
    assert!(matches!(four, Four(Cow::Borrowed("a"), "b", _, b"d")));
    assert_eq!(four.2.0, "C");
}

#[test]
fn a_keyword_names_its_group_without_the_prefix() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern("(?<type>[0-9]+)")]
    struct Kind {
        r#type: u8,
    }

    assert_eq!(Kind::parse("7"), Ok(Kind { r#type: 7 }));
    assert_eq!(Kind::parse("777").unwrap_err().field(), Some("type"));
}
