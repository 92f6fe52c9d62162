//! Bounds on the whole length, which are counted beside the DFA where it cannot hold them.

use regex_dfa::dynamic::{DynamicDfa, DynamicRegex};
use regex_dfa::{Dfa, Found, Parse, dfa, regex};

const HOST: Dfa = dfa!(r"(?=.{1,253}$)([a-z]{1,63}\.)+[a-z]+");

/// Labels of 49 letters, cut to `len` bytes.
fn host(len: usize) -> String {
    (1..=len).map(|place| if place % 50 == 0 && place < len { '.' } else { 'a' }).collect()
}

#[test]
fn a_host_name_has_its_real_limits() {
    const _: () = assert!(HOST.const_matches("docs.rs") && !HOST.const_matches("docs"));
    let by_operator = dfa!(r"([a-z]{1,63}\.)+[a-z]+" & ".{1,253}");
    let by_negation = dfa!(r"(?!.{254})([a-z]{1,63}\.)+[a-z]+", style = table);
    let search = regex!(r"^(?=.{1,253}$)([a-z]{1,63}\.)+[a-z]+$");
    assert!(!HOST.is_fallback() && !search.is_fallback());
    for len in 0..1200 {
        let (name, is_valid) = (host(len), (51..=253).contains(&len));
        for dfa in [HOST, by_operator, by_negation] {
            assert_eq!((dfa.matches(&name), dfa.const_matches(&name)), (is_valid, is_valid), "{dfa:?} {len}");
        }
        assert_eq!((search.is_match(&name), search.find(&name).is_some()), (is_valid, is_valid), "{len}");
    }
}

#[test]
fn a_name_goes_wrong_where_it_can_no_longer_end() {
    let error = HOST.check(&host(300)).unwrap_err();
    assert_eq!(error.to_string(), "expected end of input at byte 253, found `a`");
    assert_eq!(HOST.longest_prefix(&host(300)), Some(253));

    // After the dot there would be no room for a letter.
    let error = HOST.check(&(host(252) + ".a")).unwrap_err();
    assert_eq!((error.offset(), error.found()), (252, Found::Char('.')));
}

/// A limit on states that only the counted DFA is within makes the two comparable.
#[test]
fn a_counter_agrees_with_the_dfa_that_holds_the_bound() {
    let patterns = [
        r"(?=.{3,30}$)(?:[aé]{1,4}\.)+[aé]+",
        r"(?!.{25,})(?:a{1,5}é)*",
        r"(?=[aé.]{1,26}$)(?=.{0,28}$)(?:aé?\.?)*",
    ];
    for pattern in patterns {
        let whole = DynamicDfa::new(pattern).unwrap();
        let counted = DynamicDfa::builder().max_states(20).fallback(false).build(pattern).unwrap();
        let search = DynamicRegex::new(&format!("^(?:{pattern})$")).unwrap();
        assert!(whole.state_count() > 20 && counted.state_count() <= 20);
        for (unit, count, tail) in (["aé.", "aé", "éa.a.", "aaé"].into_iter()).flat_map(|unit| {
            (0..18).flat_map(move |count| ["", "a", "aé", ".", "\n"].map(|tail| (unit, count, tail)))
        }) {
            let input = unit.repeat(count) + tail;
            assert_eq!(counted.check(&input), whole.check(&input), "{pattern} {input}");
            assert_eq!(counted.longest_prefix(&input), whole.longest_prefix(&input), "{pattern} {input}");
            assert_eq!(search.is_match(&input), whole.matches(&input), "{pattern} {input}");
            let (mut ours, mut theirs) = (counted.cursor(), whole.cursor());
            for char in input.chars().map(String::from) {
                ours.feed(&char);
                theirs.feed(&char);
                assert_eq!(
                    (ours.is_accepting(), ours.is_dead()),
                    (theirs.is_accepting(), theirs.is_dead()),
                    "{input}"
                );
            }
        }
    }
}

#[test]
fn an_address_has_two_limits() {
    let email = regex!(r"^(?=.{1,254}$)(?=.{1,64}@)[a-z.]+@(?:[a-z]{1,63}\.)+[a-z]{2,63}$");
    let whole = dfa!(r"(?=.{1,254}$)(?=.{1,64}@)[a-z.]+@(?:[a-z]{1,63}\.)+[a-z]{2,63}");
    for (local, domain, is_valid) in
        [(64, 189, true), (65, 60, false), (64, 190, false), (1, 252, true), (1, 253, false)]
    {
        let address = format!("{}@{}", "a".repeat(local), host(domain));
        assert_eq!(
            [email.is_match(&address), email.find(&address).is_some(), whole.matches(&address)],
            [is_valid; 3]
        );
    }
}

#[test]
fn text_between_the_class_and_the_end_is_not_counted() {
    let name = regex!(r"^(?=.{1,30}(?:\.rs$|\.toml$))[a-z]+");
    for (len, is_valid) in [(0, false), (30, true), (31, false)] {
        let file = "a".repeat(len) + ".toml";
        assert_eq!([name.is_match(&file), name.find(&file).is_some()], [is_valid; 2], "{len}");
    }
    let whole = DynamicDfa::builder().max_states(20).build(r"[a-z]{1,30}(\.rs$)").unwrap();
    assert!(whole.matches(&("a".repeat(30) + ".rs")));
}

#[test]
fn captures_keep_to_a_bound_that_is_the_only_look_around() {
    let name = regex!(r"^(?!.{254})([a-z]+\.)+([a-z]+)$");
    assert_eq!(&name.captures(&host(253)).unwrap()[2], "aaa");
    assert!(name.captures(&host(254)).is_none());
}

#[test]
fn a_last_line_feed_is_not_counted_in_pcre_syntax() {
    const NAME: &str = r"^(?=.{1,253}$)([a-z]{1,63}\.)+([a-z]+)$";
    let text = regex!(r"^(?=.{1,253}$)([a-z]{1,63}\.)+([a-z]+)$", syntax = pcre);
    let builder = DynamicRegex::builder().pcre(true);
    let (bytes, set) = (builder.build_bytes(NAME).unwrap(), builder.build_set(["!", NAME]).unwrap());
    for (len, tail, end) in
        [(253, "", Some(253)), (253, "\n", Some(253)), (254, "\n", None), (60, "\n\n", None)]
    {
        let name = host(len) + tail;
        assert_eq!(text.is_match(&name), end.is_some(), "{len} {tail:?}");
        let ends = [
            text.captures(&name).and_then(|found| found.get(2)).map(|last| last.end()),
            bytes.find(name.as_bytes()).map(|found| found.end()),
            set.find_iter(&name).next().map(|(_, found)| found.end()),
        ];
        assert_eq!(ends, [end; 3], "{len} {tail:?}");
    }
}

#[test]
fn a_type_without_fields_counts_too() {
    #[derive(Parse)]
    #[pattern(r"(?=.{1,253}$)(?:[a-z]{1,63}\.)+[a-z]+")]
    struct Host;

    assert_eq!([253, 254].map(|len| Host::parse(&host(len)).is_ok()), [true, false]);
}

#[test]
fn a_parsed_type_counts_too() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern(r"^(?=.{1,253}$)(?:[a-z]{1,63}\.)+([a-z]+)$")]
    struct TopLevel<'a>(&'a str);

    assert_eq!(TopLevel::parse(&host(253)), Ok(TopLevel("aaa")));
    assert_eq!(TopLevel::parse(&host(254)).unwrap_err().to_string(), "unexpected `a` at byte 253");
    assert_eq!(TopLevel::parse("docs.r!").unwrap_err().offset(), 6);
    assert_eq!([253, 254].map(|len| TopLevel::find_iter(&host(len)).count()), [1, 0]);
}
