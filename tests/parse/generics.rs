//! Generic types, and types that other macros write.

use std::fmt::Debug;

use regex_dfa::Parse;

#[test]
fn type_parameters_get_the_bounds_that_they_need() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern("([^=]+)(?:=(.+))?")]
    struct Pair<K: Debug, V = u8, const N: usize = 1>(K, Option<V>)
    where
        V: Copy;

    assert_eq!("a=1.5".parse(), Ok(Pair::<char, f32>('a', Some(1.5))));
    assert_eq!(Pair::<bool>::find_iter("true").next(), Some(Ok(Pair(true, None))));
}

#[test]
fn a_parameter_that_a_function_makes_needs_no_from_str() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern("(.*)")]
    struct Blank<T: Default>(#[pattern(with = |_| Some(T::default()))] T);

    assert_eq!(Blank::parse("x"), Ok(Blank(())));
}

#[test]
fn every_lifetime_may_borrow_from_the_input() {
    #[derive(Parse, Debug, PartialEq)]
    #[pattern("([a-z]) ([a-z]) ([0-9])")]
    struct Three<'a, 'b, T>(&'a str, &'b str, T);

    let text = String::from("a b 3");
    assert_eq!(Three::parse(&text), Ok(Three("a", "b", 3)));
    assert_eq!(Three::find_iter(&text).last(), Some(Ok(Three("a", "b", 3))));
}

#[test]
fn another_macro_may_supply_every_part() {
    macro_rules! record {
        ($name:ident<$life:lifetime>, $pattern:expr, $with:expr, $($field:ident: $kind:ty),*) => {
            #[derive(Parse, Debug, PartialEq)]
            #[pattern(concat!("(?<id>[0-9]+):", $pattern))]
            struct $name<$life> {
                #[pattern(with = $with)]
                id: usize,
                $($field: $kind),*
            }
        };
    }
    record!(Entry<'a>, "(?<key>[a-z]+)(?<flag>!)?(?:,(?<items>[0-9]))*", |text| Some(text.len()),
        key: &'a str, flag: Option<&'a str>, items: Vec<u8>);

    assert_eq!(Entry::parse("007:k,1,2"), Ok(Entry { id: 3, key: "k", flag: None, items: vec![1, 2] }));
}
