//! The options of `#[pattern]`.

use regex_dfa::Parse;

#[test]
fn bytes_are_borrowed_copied_or_checked_for_utf8() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern(r"([^,]*),([^,]*),([^,]*),([^,]*)", bytes)]
    struct Record<'a>(&'a [u8], Vec<u8>, &'a str, u8);

    assert_eq!(Record::parse(b"\xFF,\xFE1,\xC3\xA9,7"), Ok(Record(b"\xFF", b"\xFE1".into(), "é", 7)));
    assert_eq!(Record::parse(b",,\xC3,7").unwrap_err().field(), Some("2"));
    assert_eq!(Record::parse(b",,,7\xFF").unwrap_err().field(), Some("3"));
}

#[test]
fn a_byte_enum_searches_and_has_from_str() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern(bytes)]
    enum Frame {
        #[pattern(r"\xFF((?s:.))")]
        Escape(#[pattern(with = |text| text.first().copied())] u8),
        #[pattern("([0-9]+)")]
        Number(u8),
    }

    assert_eq!(
        Frame::find_iter(b"\x80\xFF\n12").flatten().collect::<Vec<_>>(),
        [Frame::Escape(10), Frame::Number(12)]
    );
    assert_eq!("5".parse(), Ok(Frame::Number(5)));
}

#[test]
fn variants_add_options_to_those_of_the_enum() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern(subpattern number = "[0-9]+", crate = ::regex_dfa,)]
    #[pattern(max_states = 500)]
    enum Item {
        #[pattern("(?&sign)((?&number))", subpattern sign = "[+]")]
        Plus(u8),
        #[pattern("(?&sign)(?&amount)", subpattern sign = "-", subpattern amount = "(?<amount>(?&number))")]
        Minus { amount: u8 },
    }

    let parsed = ["+1", "-2", "*3"].map(|input| Item::parse(input).ok());
    assert_eq!(parsed, [Some(Item::Plus(1)), Some(Item::Minus { amount: 2 }), None]);
}

#[test]
fn each_variant_has_its_own_syntax() {
    #[derive(Parse, Debug, PartialEq)]
    enum Word {
        #[pattern("Σ*1 + ∅", syntax = textbook, alphabet = "012")]
        EndsInOne,
        #[pattern("(a + b)*c + ε", syntax = textbook)]
        Letters,
        #[pattern("([0-9]+)")]
        Number(u8),
    }

    let parsed = ["201", "abbc", "", "31", "a+b"].map(|input| Word::parse(input).ok());
    assert_eq!(
        parsed,
        [Some(Word::EndsInOne), Some(Word::Letters), Some(Word::Letters), Some(Word::Number(31)), None]
    );
    assert_eq!(Word::find_iter("21 ").next(), Some(Ok(Word::EndsInOne)));
}

#[test]
fn a_pattern_may_come_from_a_file() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern(concat!("v", include_str!("version.re")))]
    struct Version {
        major: u8,
        minor: u8,
    }

    assert_eq!("v1.22".parse(), Ok(Version { major: 1, minor: 22 }));
}
